import core from '@dist/angular?raw';
import companion from '@dist/angular-sanitize?raw';
import appPurifier from 'dompurify/purify.min.js?raw';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { runInFrame } from '../../../support/frame.ts';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian dompurify";
const DIRTY = '<a href="/a" id="x">a</a><script>go()</script><x-y>b</x-y><svg><a href="javascript:go()">c</a></svg>';
const CLEAN = '<a href="/a">a</a>b<a>c</a>';

/** A page with an app's own DOMPurify beside ngSanitize. Neither has asked for a policy yet. */
function openStrictPage(policy = POLICY) {
  const page = runInFrame([core, companion, appPurifier], '<div ng-csp></div>');
  onTestFinished(() => page.frameElement.remove());
  const meta = Object.assign(page.document.createElement('meta'), { httpEquiv: 'Content-Security-Policy' });
  page.document.head.append(Object.assign(meta, { content: policy }));

  const seen = [];
  page.document.addEventListener('securitypolicyviolation', (event) => seen.push(event));
  return {
    purify: (html) => page.DOMPurify.sanitize(html),
    addHook: (...args) => page.DOMPurify.addHook(...args),
    sanitizer(elements = []) {
      function configure(sanitize, compile) {
        sanitize.addValidElements(elements);
        compile.aHrefSanitizationTrustedUrlList(/^(https?:|javascript:void\(0\)$)/);
      }
      const block = ['$sanitizeProvider', '$compileProvider', configure];
      return page.angular.injector(['ng', 'ngSanitize', block], true).get('$sanitize');
    },
    /** Reports come in order, so one made on purpose marks the end of the others. */
    async violations() {
      expect(() => (page.document.body.innerHTML = 'marker')).toThrow();
      await vi.waitUntil(() => seen.at(-1)?.sample.endsWith('marker'));
      return seen.slice(0, -1).map((event) => event.effectiveDirective);
    },
  };
}

test("works before the app's DOMPurify, and leaves it the policy", async () => {
  const page = openStrictPage();
  expect(page.sanitizer()(DIRTY)).toBe(CLEAN);
  expect(page.purify('<b>a<script>go()</script></b>')).toBe('<b>a</b>');
  expect(await page.violations()).toEqual([]);
});

test("works after the app's DOMPurify, out of reach of its hooks", async () => {
  const page = openStrictPage();
  page.addHook('afterSanitizeAttributes', (element) => element.setAttribute('title', 'hooked'));
  expect(page.purify('<b>a</b>')).toBe('<b title="hooked">a</b>');
  expect(page.sanitizer()(DIRTY)).toBe(CLEAN);
  expect(await page.violations()).toEqual([]);
});

describe.each([
  ['no policy', ''],
  ['no eval', "script-src 'self'"],
  ['Trusted Types', "require-trusted-types-for 'script'; trusted-types gradian"],
])('with %s', (_name, policy) => {
  test.each([
    ['<object data="/a"><a href="/a">Download</a></object>', [], '<a href="/a">Download</a>'],
    ['<iframe src="/a">No frames</iframe>', [], 'No frames'],
    ['<svg><use>a</use></svg><embed>', [], 'a'],
    ['<iframe src="/a"></iframe>', ['iframe'], '<iframe src="/a"></iframe>'],
    ['<a href="javascript:void(0)">a</a>', [], '<a href="javascript:void(0)">a</a>'],
    [DIRTY, [], CLEAN],
  ])('%s gives the same', (html, elements, expected) => {
    expect(openStrictPage(policy).sanitizer(elements)(html)).toBe(expected);
  });
});

test('throws when the page refuses the policy', () => {
  const page = openStrictPage("require-trusted-types-for 'script'; trusted-types other");
  expect(() => page.sanitizer()(DIRTY)).toThrow('[$sanitize:noinert]');
});

// Chromium reports these whenever it parses them, in any document; which of them, depends on its version.
test("strips inline styles and handlers, with no report but the parser's own", async () => {
  const page = openStrictPage();
  expect(page.sanitizer()('<b style="color:red" onclick="go()">a</b><style>b{}</style><base href="/b">')).toBe(
    '<b>a</b>',
  );
  const parsersOwn = server.browser === 'chromium' ? ['style-src-attr'] : [];
  expect((await page.violations()).filter((name) => name !== 'script-src-attr')).toEqual(parsersOwn);
});
