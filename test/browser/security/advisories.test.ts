// One attack for each advisory in the list that the VEX file is made from.
import ourCore from '@dist/angular?raw';
import ourResource from '@dist/angular-resource?raw';
import ourSanitize from '@dist/angular-sanitize?raw';
import core14 from 'angular-1.4/angular.min.js?raw';
import core16 from 'angular-1.6/angular.min.js?raw';
import sanitize18 from 'angular-sanitize/angular-sanitize.min.js?raw';
import core18 from 'angular/angular.min.js?raw';
import { expect, onTestFinished, test } from 'vitest';
import { ADVISORIES } from '../../../scripts/advisories.mjs';
import { runInFrame } from '../../support/frame.ts';

const GRADIAN = [ourCore, ourSanitize, ourResource];
const RELEASES = { 1.4: [core14], 1.6: [core16], 1.8: [core18, sanitize18] };
const GOOD = 'https://good.test/a.png';
const BAD = 'https://bad.test/a.png';

/** An injector in a frame of its own. Requests are only noted, and markup is linked where nothing loads or runs. */
function start(scripts, { modules = [], configure = [() => {}] } = {}) {
  const page = runInFrame(scripts);
  onTestFinished(() => page.frameElement.remove());
  const requested = [];
  page.angular
    .module('target', modules)
    .config(configure)
    .value('$httpBackend', (_method, url) => void requested.push(url));
  const { get } = page.angular.bootstrap(page.document.body, ['target']);
  function link(html, data, prepare) {
    const { body } = page.document.implementation.createHTMLDocument('');
    body.innerHTML = html;
    prepare?.(body.firstChild);
    get('$compile')(body)(Object.assign(get('$rootScope'), data))
      .scope()
      .$digest();
    return body;
  }
  return { page, angular: page.angular, get, link, requested };
}

const onlyGoodImages = (compile) => void compile.imgSrcSanitizationTrustedUrlList(/^https:\/\/good\.test\//);
const IMAGES = { configure: ['$compileProvider', onlyGoodImages] };
const SVG_IMAGES = {
  modules: ['ngSanitize'],
  configure: [
    '$compileProvider',
    '$sanitizeProvider',
    (compile, sanitize) => (onlyGoodImages(compile), void sanitize.enableSvg(true)),
  ],
};
const ANY_RESOURCE = { configure: ['$sceDelegateProvider', (sce) => void sce.resourceUrlWhitelist(['**'])] };
const EITHER_HOST = {
  configure: [
    '$sceDelegateProvider',
    (sce) => void sce.trustedResourceUrlList([/https:\/\/a\.test\/|https:\/\/b\.test\//]),
  ],
};

/** Whether what a browser would load from that attribute includes the refused address. */
const loadsBad = (body, name) =>
  body.querySelector(`[${name}]`).getAttribute(name).replaceAll(`unsafe:${BAD}`, '').includes(BAD);
const makesImage = ({ angular }, html) => angular.element('<div>').append(angular.element(html)).find('img').length > 0;

/** Whether `action` gets past the check of resource URLs. */
function passesAsTrusted(action) {
  try {
    action();
    return true;
  } catch (error) {
    expect(error.message).toContain('[$sce:insecurl]');
    return false;
  }
}

/** The release that each attack works on, the options of its app, and a function that says whether it worked. */
const ATTACKS = {
  'CVE-2026-11998': [
    1.8,
    EITHER_HOST,
    ({ get }) => passesAsTrusted(() => get('$sce').getTrustedResourceUrl(`${BAD}?https://b.test/`)),
  ],
  'CVE-2025-2336': [
    1.8,
    SVG_IMAGES,
    ({ get }) => get('$sanitize')(`<svg><image href="${BAD}"></image></svg>`).includes(BAD),
  ],
  'CVE-2025-0716': [
    1.8,
    IMAGES,
    ({ link }) => loadsBad(link('<svg><image href="{{url}}"></image></svg>', { url: BAD }), 'href'),
  ],
  'CVE-2024-8373': [
    1.8,
    IMAGES,
    ({ link }) => loadsBad(link('<source ng-attr-srcset="{{url}}">', { url: BAD }), 'srcset'),
  ],
  'CVE-2024-8372': [
    1.8,
    IMAGES,
    ({ link }) => loadsBad(link('<img ng-srcset="{{list}}">', { list: `${GOOD} xyz,${BAD}` }), 'srcset'),
  ],
  'GHSA-5cp4-xmrw-59wf': [1.6, {}, (app) => makesImage(app, '<div><style><style/><img></style></div>')],
  'CVE-2019-14863': [
    1.4,
    ANY_RESOURCE,
    ({ link }) =>
      link('<svg><a xlink:href="{{url}}"></a></svg>', { url: 'javascript:go()' }).innerHTML.includes('"javascript:'),
  ],
  'CVE-2019-10768': [
    1.6,
    {},
    ({ page, angular }) => {
      angular.merge(new page.Object(), page.JSON.parse('{"__proto__": {"isAdmin": true}}'));
      return 'isAdmin' in page.Object.prototype;
    },
  ],
  'GHSA-28hp-fgcr-2r4h': [
    1.4,
    {},
    ({ get, requested }) => {
      passesAsTrusted(() =>
        get('$http')
          .jsonp(BAD)
          .catch(() => {}),
      );
      get('$rootScope').$digest();
      return requested.length > 0;
    },
  ],
};

/** Nothing is timed. At this size a quadratic scan takes many minutes, so these cannot be tried on AngularJS. */
const long = (text) => text.repeat(1_000_000);

/** For the rest: the options of its app, and a function that gives the result and the right one. */
const CHECKS = {
  'CVE-2025-4690': [
    { modules: ['ngSanitize'] },
    ({ get }) => [get('linkyFilter')(`${long('a')} b@c.test`), `${long('a')} <a href="mailto:b@c.test">b@c.test</a>`],
  ],
  'CVE-2024-21490': [
    {},
    ({ link }) => [
      link('<img ng-srcset="{{list}}">', { list: `a.png${long(' ')}2x, b.png 3x` }).firstChild.srcset,
      'a.png 2x,b.png 3x',
    ],
  ],
  'CVE-2023-26118': [
    {},
    ({ link }) => [
      link('<input type="url" ng-model="url">', { url: `scheme:${long('/')}` }).firstChild.matches('.ng-invalid-url'),
      true,
    ],
  ],
  'CVE-2023-26117': [
    { modules: ['ngResource'] },
    ({ get, requested }) => {
      get('$rootScope').$apply(() => get('$resource')(`/a${long('/')}b//`).get());
      return [requested[0], `/a${long('/')}b`];
    },
  ],
  'CVE-2023-26116': [
    {},
    ({ page, angular }) => [String(angular.copy(new page.RegExp(long('a'), 'gi'))), `/${long('a')}/gi`],
  ],
  'CVE-2022-25844': [
    {},
    ({ get }) => {
      get('$locale').NUMBER_FORMATS.PATTERNS[1].posPre = `${long(' ')}a \u00A4 `;
      return [get('currencyFilter')(1, ''), `${long(' ')}a1.00`];
    },
  ],
  // Browsers have changed how they parse a <select>, so that the attack no longer works on AngularJS in all of them.
  'CVE-2020-7676': [{}, (app) => [makesImage(app, '<option><style></option></select><img></style>'), false]],
  // Only Internet Explorer moves a field's value into its text.
  'CVE-2022-25869': [
    {},
    ({ link }) => [
      link('<textarea>a</textarea>', {}, (field) => (field.value = '{{6 * 7}}')).firstChild.value,
      '{{6 * 7}}',
    ],
  ],
};

const idsIn = (table) => ADVISORIES.map(({ id }) => id).filter((id) => id in table);

test('each advisory has one test, and each test its advisory', () => {
  expect([...Object.keys(ATTACKS), ...Object.keys(CHECKS)].sort()).toEqual(ADVISORIES.map(({ id }) => id).sort());
});

test.each(idsIn(ATTACKS))('%s: the attack works on AngularJS, and fails on Gradian', (id) => {
  const [release, options, attack] = ATTACKS[id];
  expect(attack(start(RELEASES[release], options)), `On ${release}`).toBe(true);
  expect(attack(start(GRADIAN, options)), 'On Gradian').toBe(false);
});

test.each(idsIn(CHECKS))('%s: hostile input gets the right result', (id) => {
  const [options, check] = CHECKS[id];
  const [actual, expected] = check(start(GRADIAN, options));
  // Keeps a failure's report short.
  expect(actual === expected, String(actual).slice(0, 80)).toBe(true);
});
