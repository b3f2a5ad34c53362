import fc from 'fast-check';
import { expect } from 'vitest';
import { UNSEEN, fuzz, soup } from '../../support/fuzz.ts';
import { allowOnlyGoodHost } from '../../support/security.ts';

const allowOneOrigin = [
  '$sceDelegateProvider',
  (provider) => void provider.trustedResourceUrlList(['https://*.good.test/**']),
];
const sce = angular.injector(['ng', allowOneOrigin]).get('$sce');

const address = soup(
  'https:// https://a.good.test javascript: java script: JaVa data: : / \\ @ # ? . .. %2e a .good.test bad.test',
  UNSEEN,
  6,
);

const BOTH_SIDES = { outcomes: ['allowed', 'refused'] };

const protocolOf = (text) => URL.parse(text, document.baseURI)?.protocol;
const links = fc.oneof(
  address,
  address.map((text) => `javascript:${text}`),
);

fuzz(
  'a link has an allowed scheme, as the browser reads it',
  [links],
  (text) => {
    const link = sce.getTrustedUrl(text);
    expect(['http:', 'https:', 'unsafe:', undefined]).toContain(protocolOf(link));
    if (link !== text) return 'refused';
    return text && 'allowed';
  },
  BOTH_SIDES,
);

fuzz(
  'a link to the web is left as it is',
  [fc.oneof(fc.webUrl({ withQueryParameters: true, withFragments: true }), fc.webPath())],
  (text) => {
    fc.pre(protocolOf(text) !== undefined);
    expect(sce.getTrustedUrl(text)).toBe(text);
  },
);

fuzz(
  'a resource URL has an allowed host, as the browser reads it',
  [address],
  (text) => {
    try {
      sce.getTrustedResourceUrl(`https://${text}.good.test/`);
    } catch (error) {
      expect(error.message).toContain('[$sce:insecurl]');
      return 'refused';
    }
    expect(new URL(`https://${text}.good.test/`).hostname).toMatch(/\.good\.test$/);
    return 'allowed';
  },
  BOTH_SIDES,
);

fuzz(
  'a resource URL on an allowed host is left as it is',
  [fc.stringMatching(/^[a-z][a-z\d]{0,9}$/), fc.webPath()],
  (host, path) => {
    const url = `https://${host}.good.test/${path}`;
    expect(sce.getTrustedResourceUrl(url)).toBe(url);
  },
);

/** The addresses that the HTML standard's "parse a srcset attribute" finds, whatever their descriptors. */
function candidatesIn(srcset) {
  const candidate = /[\t\n\f\r ,]*([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<=,)|(?:[^,(]|\([^)]*\)?)*)/gy;
  return [...srcset.matchAll(candidate)].map(([, url]) => url.replace(/,+$/, ''));
}

const images = angular.injector(['ng', ['$compileProvider', allowOnlyGoodHost]]);
const scope = images.get('$rootScope');
// Outside a <picture>, a source loads nothing.
const source = images.get('$compile')('<source ng-attr-srcset="{{list}}">')(scope)[0];

fuzz(
  'each candidate of a bound srcset is allowed or disarmed',
  [soup('https://good.test/ https://good.test https://bad.test/ data: x: @ , , ( ) 1x 2w a', [' ', ...UNSEEN])],
  (list) => {
    scope.$apply(() => (scope.list = list));
    // Only ASCII space is trimmed by a browser. After any other, the rest is a path on the page's own origin.
    const isRelative = (url) => /^\s/.test(url);
    const urls = candidatesIn(source.srcset).filter((each) => !isRelative(each));
    for (const url of urls) expect(new URL(url, document.baseURI).href).toMatch(/^(https:\/\/good\.test\/|unsafe:)/);
    return urls.length && (urls.some((url) => url.startsWith('https:')) ? 'allowed' : 'refused');
  },
  BOTH_SIDES,
);

fuzz(
  'a well-formed srcset keeps its candidates',
  [fc.array(soup('a ,a (a) %20 /', [], 4), { minLength: 1 })],
  (paths) => {
    const urls = paths.map((path) => `https://good.test/${path}`);
    scope.$apply(() => (scope.list = urls.map((url, index) => `${url} ${index + 1}x`).join(', ')));
    expect(candidatesIn(source.srcset)).toEqual(urls);
  },
);
