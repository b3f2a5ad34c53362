import '@dist/angular-cookies';
import '@dist/angular-message-format';
import '@dist/angular-resource';
import '@dist/angular-sanitize';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

const MARKUP = '"><b>{{6 * 7}}</b>&amp;';
const DELIMITERS = 'a/b?c=d&e#f;g+h %2F\r\n:id$&';

describe.each([[[]], [['ngMessageFormat']]])('in the page, with modules %j', (modules) => {
  test.each([
    '<p>{{text}}</p>',
    '<p ng-bind="text"></p>',
    '<p ng-bind-template="{{text}}"></p>',
    `<p ng-pluralize count="1" when="{one: '{{text}}'}"></p>`,
    '<p ng-bind-html="text | linky"></p>',
    '<select ng-model="text" ng-options="each for each in [text]"></select>',
    '<select ng-model="text"><option ng-repeat="each in [text]">{{each}}</option></select>',
    '<shown value="{{text}}"></shown>',
  ])('%s shows text as it is', (html) => {
    const setup = (module) => module.component('shown', { bindings: { value: '@' }, template: '{{$ctrl.value}}' });
    const app = startApp(html, { modules: ['ngSanitize', ...modules], setup, data: { text: MARKUP } });
    expect([app.text(), app.find('b')]).toEqual([MARKUP, null]);
  });

  test('an attribute holds text as it is', () => {
    const app = startApp('<p ng-repeat="n in [1, 2]" title="{{text}}"></p>', { modules, data: { text: MARKUP } });
    expect([...app.root.children].map(({ title }) => title)).toEqual([MARKUP, MARKUP]);
  });
});

test('an object from JSON cannot pass for trusted HTML', () => {
  const sce = startApp().get('$sce');
  expect(() => sce.getTrustedHtml({ $$context: 'html', $$unwrapTrustedValue: '<b>' })).toThrow('[$sce:unsafe]');
});

describe('in a URL', () => {
  function urlSentBy(send) {
    const sent = [];
    const setup = (module) => module.value('$httpBackend', (_method, url) => void sent.push(url));
    const app = startApp('', { modules: ['ngResource'], setup });
    app.scope.$apply(() => send(app));
    return new URL(sent[0], 'https://own.test');
  }

  test.each(['$httpParamSerializer', '$httpParamSerializerJQLike'])('%s keeps a key and a value whole', (name) => {
    const config = { params: { [DELIMITERS]: DELIMITERS }, paramSerializer: name };
    const url = urlSentBy((app) => app.get('$http').get('/a', config));
    expect([...url.searchParams]).toEqual([[DELIMITERS, DELIMITERS]]);
  });

  test('$resource keeps a value inside its segment or its pair', () => {
    const values = { id: DELIMITERS, q: DELIMITERS };
    const url = urlSentBy((app) => app.get('$resource')('/a/:id/b?q=:q').get(values));
    expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'a', DELIMITERS, 'b']);
    expect([...url.searchParams]).toEqual([['q', DELIMITERS]]);
  });

  test('$resource does not let a value become the host', () => {
    expect(urlSentBy((app) => app.get('$resource')('/:a/:b').get({ a: '', b: 'bad.test' })).host).toBe('own.test');
  });

  test('$resource does not let a value climb the path', () => {
    const $resource = startApp('', { modules: ['ngResource'] }).get('$resource');
    expect(() => $resource('/a/b/:id/c').get({ id: '..' })).toThrow('[$resource:badsegment]');
  });

  test('JSONP puts its callback in its own parameter only', () => {
    const append = vi.spyOn(document.body, 'appendChild');
    const app = startApp();
    append.mockImplementation((node) => node);
    app.scope.$apply(() => app.get('$http').jsonp('/a', { params: { q: 'see JSON_CALLBACK' } }));
    const { searchParams } = new URL(append.mock.lastCall[0].src);
    expect(searchParams.get('q')).toBe('see JSON_CALLBACK');
    expect(searchParams.get('callback')).toMatch(/^angular\.callbacks\._\w+$/);
  });
});

describe('in a cookie', () => {
  test('a name and a value add no cookie and no attribute', () => {
    const cookies = startApp('', { modules: ['ngCookies'] }).get('$cookies');
    const [name, value] = ['a=b; c', 'd; max-age=0; e=f\r\n'];
    onTestFinished(() => cookies.remove(name));
    cookies.put(name, value);
    expect(cookies.get(name)).toBe(value);
    expect([cookies.get('a'), cookies.get('e')]).toEqual([undefined, undefined]);
  });

  test.each(['path', 'domain', 'samesite'])('the option %s adds no attribute', (option) => {
    const cookies = startApp('', { modules: ['ngCookies'] }).get('$cookies');
    const write = vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {});
    cookies.put('a', 'b', { [option]: 'c;max-age=0' });
    expect(write.mock.lastCall[0].split(';')).toEqual(['a=b', `${option}=c%3Bmax-age=0`]);
  });
});
