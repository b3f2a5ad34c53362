import '@dist/angular-sanitize';
import { describe, expect, test } from 'vitest';
import { startApp } from '../../../support/app.ts';

function start(configure = (_sanitizeProvider, _compileProvider) => {}, html = '') {
  const setup = (module) => module.config(['$sanitizeProvider', '$compileProvider', configure]);
  return startApp(html, { modules: ['ngSanitize'], setup, config: { strictDi: true } });
}
const sanitizer = (configure?) => start(configure).get('$sanitize');

test('ng-bind-html shows the harmless part of a string', () => {
  const app = start(undefined, '<p ng-bind-html="note"></p>');
  app.set({ note: '<em onclick="go()">Hi</em><script>go()</script>' });
  expect(app.find('p').innerHTML).toBe('<em>Hi</em>');
});

test.each([
  ['escaped code beside a comment', '<p>use &lt;b&gt;<!-- x --></p>', '<p>use &lt;b&gt;</p>'],
  ['values with spaces and arrows', '<b title=" a --> b ">c</b>', '<b title=" a --&gt; b ">c</b>'],
  ['an element that has `is`', '<time is="x-ago">now</time>', '<time>now</time>'],
  ['a link inside SVG that is removed', '<svg><a href="/a">go</a></svg>', '<a href="/a">go</a>'],
  ['plain text, escaped', 'a > "é"\r\n', 'a &gt; &#34;&#233;&#34;&#10;'],
  ['raw text, as text', '<xmp><img src=x></xmp>', '&lt;img src=x&gt;'],
  ['the content of <noscript>', 'a<NOSCRIPT><img src=x onerror=go()>&lt;b&gt;</noscript>c', 'a<img src="x">&lt;b&gt;c'],
  ['text in a <noscript> of SVG, as text', '<svg><noscript>&lt;b&gt;</noscript></svg>', '&lt;b&gt;'],
  ['unending raw text', '<plaintext>a<b>', 'a&lt;b&gt;'],
  ['markup whose names shadow the document', '<img name="createElement"><img name="body">a', '<img><img>a'],
])('keeps %s', (_what, html, expected) => {
  expect(sanitizer()(html)).toBe(expected);
});

test('refuses a form whose field hides the way to the next node', () => {
  expect(() => sanitizer()('<form><button name="nextSibling"></button></form>')).toThrow('[$sanitize:elclob]');
});

test.each(['attributes', 'childNodes', 'nodeName'])('filters an allowed form whose field hides %s', (name) => {
  const sanitize = sanitizer((provider) => provider.addValidElements(['form', 'button']).addValidAttrs(['name']));
  expect(sanitize(`a<form onsubmit="go()"><button name="${name}"></button></form>`)).toBe(
    `a<form><button name="${name}"></button></form>`,
  );
});

describe('the provider', () => {
  test('has methods that work when copied off it', () => {
    const sanitize = sanitizer(({ enableSvg, addValidElements, addValidAttrs }) => {
      enableSvg(true);
      addValidElements({ svgElements: ['x-shape'], htmlVoidElements: ['input'] });
      addValidAttrs(['id']);
    });
    const html = '<svg viewBox="0 0 1 1"><x-shape id="title"></x-shape></svg><input>';
    expect(sanitize(html)).toBe(html);
  });

  test("keeps one injector's settings from another", () => {
    const plain = sanitizer();
    const wide = sanitizer((provider) => provider.enableSvg(true).addValidAttrs(['id']));
    const html = '<svg></svg><b id="a"></b>';
    expect([plain(html), wide(html)]).toEqual(['<b></b>', html]);
  });

  test('cannot allow scripts or style sheets', () => {
    const sanitize = sanitizer((provider) => provider.addValidElements(['script', 'style', 'SCRIPT']));
    expect(sanitize('a<script>b</script><style>c</style><svg><script>d</script></svg>')).toBe('a');
  });

  test('lets bare shapes be bound into an <svg>', () => {
    const app = start((provider) => provider.enableSvg(true), '<svg ng-bind-html="shapes"></svg>');
    app.set({ shapes: '<g onclick="go()"><circle r="2"></circle></g>' });
    expect(app.find('svg').innerHTML).toBe('<g><circle r="2"></circle></g>');
    expect(app.find('circle')).toBeInstanceOf(SVGCircleElement);
  });
});

describe('URLs', () => {
  const withLists = () =>
    sanitizer((provider, compileProvider) => {
      provider.enableSvg(true).addValidElements(['video', 'form']).addValidAttrs(['poster', 'action']);
      compileProvider.aHrefSanitizationTrustedUrlList(/^link:/).imgSrcSanitizationTrustedUrlList(/^media:/);
    });

  test.each([
    ['<svg><image href="URL"></image></svg>'],
    ['<svg><image xlink:href="URL"></image></svg>'],
    ['<img src="URL">'],
    ['<video poster="URL"></video>'],
    ['<table background="URL"></table>'],
  ])('%s answers to the media list (CVE-2025-2336)', (html) => {
    const sanitize = withLists();
    expect(sanitize(html.replace('URL', 'media:a'))).toBe(html.replace('URL', 'media:a'));
    expect(sanitize(html.replace('URL', 'link:a'))).not.toContain('link:a');
  });

  test.each([
    ['<a href="URL"></a>'],
    ['<svg><a xlink:href="URL"></a></svg>'],
    ['<q cite="URL"></q>'],
    ['<form action="URL"></form>'],
  ])('%s answers to the link list', (html) => {
    const sanitize = withLists();
    expect(sanitize(html.replace('URL', 'link:a'))).toBe(html.replace('URL', 'link:a'));
    expect(sanitize(html.replace('URL', 'media:a'))).not.toContain('media:a');
  });
});

// At these sizes, work that grows with the square of the input runs far past the test's time limit.
test.each([
  ['children of an unknown element', `<x-a>${'<b></b>'.repeat(60_000)}</x-a>`, '<b></b>'.repeat(60_000)],
  ['unknown elements in a row', '<x-a>b</x-a>'.repeat(60_000), 'b'.repeat(60_000)],
  ['forms', '<form><input name="a">b</form>'.repeat(15_000), 'b'.repeat(15_000)],
  ['forms in a template', `<template>${'<form><input name="a">b</form>'.repeat(15_000)}</template>`, ''],
  ['spaces in a value', `<b title="${' '.repeat(1e6)}a"></b>`, `<b title="${' '.repeat(1e6)}a"></b>`],
])('copes with very many %s', (_what, html, expected) => {
  expect(sanitizer()(html) === expected).toBe(true);
});
