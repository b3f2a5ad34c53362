// Nothing is timed here. At this size a quadratic scan takes many minutes, and so never passes.
import '@dist/angular-resource';
import '@dist/angular-sanitize';
import { expect, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';
import { linkInert } from '../../support/security.ts';

const run = (text) => text.repeat(1_000_000 / text.length);
/** Keeps a failure's report short. */
const expectText = (actual, expected) => expect(actual === expected, String(actual).slice(0, 80)).toBe(true);

test('CVE-2025-4690: linky passes a long run of letters', () => {
  const linky = startApp('', { modules: ['ngSanitize'] }).get('linkyFilter');
  expectText(linky(`${run('a')} b@c.test`), `${run('a')} <a href="mailto:b@c.test">b@c.test</a>`);
});

test('CVE-2024-21490: srcset takes a long run of spaces', () => {
  const image = linkInert(startApp(), '<img ng-srcset="{{list}}">', { list: `a.png${run(' ')}2x, b.png 3x` });
  expectText(image.getAttribute('srcset'), 'a.png 2x,b.png 3x');
});

test('CVE-2023-26118: a url input judges many slashes', () => {
  const app = startApp('<form name="form"><input type="url" hidden ng-model="address"></form>');
  type(app.find('input'), `scheme:${run('/')}`);
  expect(app.scope.form.$error).toHaveProperty('url');
  type(app.find('input'), `scheme:${run('/')}host`);
  expect(app.scope.form.$valid).toBe(true);
});

test('CVE-2023-26117: $resource strips trailing slashes after a long run of others', () => {
  const sent = [];
  const setup = (module) => module.value('$httpBackend', (_method, url) => void sent.push(url));
  const app = startApp('', { modules: ['ngResource'], setup });
  app
    .get('$resource')(`/a${run('/')}b//`)
    .get();
  app.scope.$digest();
  expectText(sent[0], `/a${run('/')}b`);
});

test('CVE-2023-26116: angular.copy copies a long RegExp', () => {
  const original = new RegExp(run('a'), 'gi');
  const copy = angular.copy(original);
  expect([copy === original, copy.flags]).toEqual([false, 'gi']);
  expectText(copy.source, original.source);
});

test('CVE-2022-25844: currency takes a long locale pattern', () => {
  const setup = (module) => module.decorator('$locale', ['$delegate', (locale) => angular.copy(locale)]);
  const app = startApp('', { setup });
  app.get('$locale').NUMBER_FORMATS.PATTERNS[1].posPre = `${run(' ')}a \u00A4 `;
  expectText(app.get('currencyFilter')(1, ''), `${run(' ')}a1.00`);
});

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
