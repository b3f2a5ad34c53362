import '@dist/angular-sanitize';
import ourSource from '@dist/angular-sanitize?raw';
import referenceSource from 'angular-sanitize/angular-sanitize.min.js?raw';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { server } from 'vitest/browser';
import { loadReference } from '../../../support/frame.ts';

const RUNS = { seed: 2336, numRuns: 600 };
const words = (list) => list.trim().split(/\s+/);
const oneOf = (items) => fc.constantFrom(...items);
const joined = (item, maxLength) => fc.array(item, { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** Every word in either file is tried as a name, so whatever one of them allows is among these. */
const NAMES = [...new Set(`${referenceSource} ${ourSource}`.toLowerCase().match(/[a-z][a-z\d]*(?:[:-][a-z\d]+)*/g))];

function sanitizerOf(angular, svg) {
  const configure = ['$sanitizeProvider', (provider) => void provider.enableSvg(svg)];
  return angular.injector(['ng', 'ngSanitize', configure], true).get('$sanitize');
}

const text = joined(
  oneOf([...words('a é 🙂 &amp; &lt;b&gt; &nbsp; &#13; " \' > {{x}} <!--c-->'), ' ', '\n', '\r\n']),
  4,
);
const ordinaryAttribute = fc
  .tuple(
    oneOf(words('class TITLE href cite alt id style data-a onclick viewBox is')),
    oneOf(['', ' a ', '/a?b&c', 'https://a.test/é', 'mailto:a@b', 'javascript:1', 'a --> b', '</title>', "'\n"]),
  )
  .map(([name, value]) => ` ${name}="${value}"`);
const element = (names, content) =>
  fc
    .tuple(oneOf(words(names)), joined(ordinaryAttribute, 3), content)
    .map(([name, attributes, inner]) => `<${name}${attributes}>${inner}</${name}>`);
const inline = joined(
  fc.oneof(text, element('b A span x-y label button style', text), oneOf(['<br/>', '<img src=a>'])),
  4,
);
const ordinaryHtml = joined(
  fc.oneof(
    inline,
    element('p DIV pre h1 main form noscript template textarea', inline),
    element('ul', joined(element('li', inline), 2)),
    element('table', element('tr', joined(element('td th', inline), 2))),
    element('svg', joined(element('g circle text a use linearGradient', text), 3)),
  ),
  4,
);

const TRICKY_TAGS = words(`svg math mtext mglyph annotation-xml foreignObject desc title style script noscript xmp
  textarea iframe noembed template select option table tr caption form a p img image use animate set object base`);
const TRICKY_PIECES = [
  ...words(`< > </ /> <!-- --> --!> <![CDATA[ ]]> <? " ' = &lt; &#x3c; \0 \ud800`),
  ...[' onerror=go()', ' href=javascript:go()', ' xlink:href="&#1;java\tscript:go()"', ' src="data:text/html,a"'],
  ...[' title="', ' encoding=text/html', ' style=a', ' srcdoc=a', '<img src=x onerror=go()>'],
];
const tagSoup = joined(
  fc.oneof(oneOf(TRICKY_TAGS.flatMap((name) => [`<${name}>`, `<${name}`, `</${name}>`])), oneOf(TRICKY_PIECES)),
  30,
);

describe.each([false, true])('with enableSvg(%s)', (svg) => {
  const sanitize = sanitizerOf(angular, svg);
  // 1.8.3 shares its lists between injectors, so each setting gets a frame.
  const reference = sanitizerOf(loadReference(referenceSource), svg);
  /** Each element gets a place where the parser takes it. */
  const elementSamples = (name) => [`<table><${name}>a`, `<svg><${name}>a`];
  const isAllowed = (name) => elementSamples(name).some((html) => reference(html).includes(`<${name}>`));

  test('each listed name fares as in 1.8.3', { timeout: 120_000 }, () => {
    expect(NAMES).toEqual(expect.arrayContaining(['blockquote', 'font-face-src', 'xlink:href', 'iframe']));
    const samples = [
      // 1.8.3 throws on <plaintext>, which has no end, where we keep its text.
      ...NAMES.filter((name) => name !== 'plaintext').flatMap(elementSamples),
      ...NAMES.map((name) => `<b ${name}="a"></b><b ${name}="javascript:a"></b>`),
    ];
    expect(samples.filter((html) => sanitize(html) !== reference(html))).toEqual([]);
  });

  test('a table in a paragraph fares as in 1.8.3', () => {
    const html = '<p><table></table></p>';
    // WebKit parses each fragment in standards mode, so its result is 1.8.3's as the page then shows it.
    const shown = (result) => Object.assign(document.createElement('div'), { innerHTML: result }).innerHTML;
    expect(sanitize(html)).toBe(server.browser === 'webkit' ? shown(reference(html)) : reference(html));
  });

  test('ordinary HTML comes out as in 1.8.3', () => {
    fc.assert(
      fc.property(ordinaryHtml, (html) => void expect(sanitize(html)).toBe(reference(html))),
      RUNS,
    );
  });

  test('tag soup yields only allowed markup, wherever the result is parsed', () => {
    const inert = document.implementation.createHTMLDocument();
    const contexts = [
      ...words('div table select').map((name) => inert.createElement(name)),
      inert.createElementNS('http://www.w3.org/2000/svg', 'svg'),
      inert.createElementNS('http://www.w3.org/1998/Math/MathML', 'math'),
    ];
    const kept = new Set();
    fc.assert(
      fc.property(tagSoup, (html) => {
        const result = sanitize(html);
        for (const context of contexts) {
          context.innerHTML = result;
          for (const found of context.querySelectorAll('*')) {
            kept.add(found.localName.toLowerCase());
            for (const { name, value } of found.attributes) {
              expect(name).toMatch(/^(title|href|xlink:href|src)$/);
              const protocol = name === 'title' ? '' : URL.parse(value, 'https://a.test')?.protocol;
              expect(['javascript:', 'data:']).not.toContain(protocol);
            }
          }
        }
      }),
      { ...RUNS, numRuns: 1500 },
    );
    expect([...kept].filter((name) => !isAllowed(name))).toEqual([]);
    expect([...kept]).toEqual(expect.arrayContaining(['a', 'p', 'img', 'table', ...(svg ? ['svg', 'desc'] : [])]));
  });

  test('any escaped text reads the same afterwards', () => {
    const holder = document.implementation.createHTMLDocument().body;
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (value) => {
        holder.textContent = value;
        holder.innerHTML = sanitize(holder.innerHTML);
        expect(holder.textContent).toBe(value);
      }),
      RUNS,
    );
  });
});
