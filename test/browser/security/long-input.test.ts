// Nothing is timed here. At this size a quadratic scan takes many minutes, and so never passes.
import '@dist/angular-sanitize';
import { expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

const run = (text) => text.repeat(1_000_000 / text.length);
/** Keeps a failure's report short. */
const expectText = (actual, expected) => expect(actual === expected, String(actual).slice(0, 80)).toBe(true);

test('a resource URL pattern with many wildcards judges a long address', () => {
  const allow = (provider) => void provider.trustedResourceUrlList(['https://a.test/**/**/**/z']);
  const sce = startApp('', { modules: [['$sceDelegateProvider', allow]] }).get('$sce');
  const url = `https://a.test${'/a'.repeat(20_000)}`;
  expect(() => sce.getTrustedResourceUrl(url)).toThrow('[$sce:insecurl]');
  expectText(sce.getTrustedResourceUrl(`${url}/z`), `${url}/z`);
});

test('the filter filter takes a search text of many negations', () => {
  const filter = startApp().get('filterFilter');
  expect(filter(['a', 'b'], `${run('!')}a`)).toEqual(['a']);
  expect(filter(['a', 'b'], `${run('!')}!a`)).toEqual(['b']);
});

test('$sanitize unwraps thousands of nested tags, and drops thousands of attributes', () => {
  const sanitize = startApp('', { modules: ['ngSanitize'] }).get('$sanitize');
  expectText(sanitize('<x-y>a'.repeat(10_000)), 'a'.repeat(10_000));
  const attributes = Array.from({ length: 20_000 }, (_, index) => `data-${index}`).join(' ');
  expect(sanitize(`<b ${attributes} title="a">b</b>`)).toBe('<b title="a">b</b>');
});
