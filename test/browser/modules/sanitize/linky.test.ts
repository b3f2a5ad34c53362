import '@dist/angular-sanitize';
import referenceSource from 'angular-sanitize/angular-sanitize.min.js?raw';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { loadReference } from '../../../support/frame.ts';

const RUNS = { seed: 4690, numRuns: 1500 };
const start = () => startApp('', { modules: ['ngSanitize'], config: { strictDi: true } }).get('linkyFilter');
const parse = (html) => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

const PIECES = [
  ...'http:// HTTPS:// ftp:// sftp:// www. WwW. mailto: MAILTO: javascript: @ @ a b1 s é 🙂 <b> </a>'.split(' '),
  ...'.,;:/(){}<>"\'’”“%+-_=#? \n\t\u00a0',
];
const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));

test('links a web and a mail address, and leaves the punctuation out', () => {
  expect(start()('See www.a.test/b, or (ann@a.test).')).toBe(
    'See <a href="http://www.a.test/b">www.a.test/b</a>, or (<a href="mailto:ann@a.test">ann@a.test</a>).',
  );
});

test.each([
  ['see (www.a.test): it helps', 'www.a.test'],
  ['Is it www.a.test?', 'www.a.test'],
  ['www.a.test/b?c=1!', 'www.a.test/b?c=1'],
  ['[www.a.test]', 'www.a.test'],
  ["'www.a.test/ann's'", "www.a.test/ann's"],
  ['«www.a.test»…', 'www.a.test'],
  ['（www.a.test）。', 'www.a.test'],
  ['ann@a.test: hello', 'ann@a.test'],
  ['www.a.test/Fig_(fruit)', 'www.a.test/Fig_(fruit)'],
  ['(www.a.test/Fig_(fruit)).', 'www.a.test/Fig_(fruit)'],
  ['www.a.test/Apple_(Inc.),', 'www.a.test/Apple_(Inc.)'],
  ['www.a.test/f(g()).', 'www.a.test/f(g())'],
  ['[www.a.test/?tags[]]', 'www.a.test/?tags[]'],
  ['www.a.test/{id}', 'www.a.test/{id}'],
  ["'www.a.test/?name='fig''", "www.a.test/?name='fig'"],
  ['http://[::1]', 'http://[::1]'],
])('the link in %s is %s', (text, label) => {
  const body = parse(start()(text));
  expect([body.querySelector('a').textContent, body.textContent]).toEqual([label, text]);
});

test('gives the same HTML as 1.8.3 for generated text, but for where a link ends', () => {
  const pieces = PIECES.filter((piece) => !/[:?'“)}]$/.test(piece)).concat(':a', '?a', "'a", 'mailto:a');
  const linky = start();
  const reference = loadReference(referenceSource).injector(['ng', 'ngSanitize']).get('linkyFilter');
  const target = fc.constantFrom(undefined, null, '_blank');
  fc.assert(
    fc.property(textOf(pieces), target, (text, name) => void expect(linky(text, name)).toBe(reference(text, name))),
    RUNS,
  );
});

test('generated text stays text, and each link leads where it says', () => {
  const linky = start();
  // A link's label leaves `mailto:` out.
  const pieces = [...PIECES.filter((piece) => !/mailto/i.test(piece)), '&amp;', '&lt', '&#34;', '&copy'];
  fc.assert(
    fc.property(textOf(pieces), (text) => {
      const body = parse(linky(text));
      expect(body.textContent).toBe(text);
      for (const link of body.querySelectorAll('*')) {
        const label = link.textContent;
        // The core may refuse an address that is no URL, such as `HTTPS://@`, and the link then has no href.
        const refused = /^\w+:\/\//.test(label) && !URL.canParse(label) ? [''] : [];
        const attributes = [...link.attributes].map(({ name, value }) => `${name}=${value}`).join();
        expect(link.localName).toBe('a');
        expect([`href=${label}`, `href=http://${label}`, `href=mailto:${label}`, ...refused]).toContain(attributes);
      }
    }),
    RUNS,
  );
});

test('a target or attribute cannot break out of its quotes', () => {
  const attributes = (url) => ({ title: `${url}" class="x`, 'rel="a"><b': 1 });
  const body = parse(start()('www.a.test/"q', '"><img>', attributes));
  expect(body.querySelectorAll('*')).toHaveLength(1);
  expect([...body.firstChild.attributes].map(({ name, value }) => [name, value])).toEqual([
    ['title', 'http://www.a.test/"q" class="x'],
    ['target', '"><img>'],
    ['href', 'http://www.a.test/"q'],
  ]);
});

test('refuses what is not text', () => {
  expect(() => start()(7)).toThrow('[linky:notstring]');
});

// A quadratic scan of a million characters takes minutes, far past the test's time limit.
test.each(['a', '.', 'a.', '@', 'mailto:', 'http:/', 'a '])(
  'takes linear time on a run of %j (CVE-2025-4690)',
  (unit) => {
    const text = unit.repeat(1e6 / unit.length);
    expect(start()(text) === text).toBe(true);
  },
);

test('takes linear time on a very long mailbox', () => {
  const address = `${'a'.repeat(1e6)}@b`;
  expect(start()(address) === `<a href="mailto:${address}">${address}</a>`).toBe(true);
});
