import '@dist/angular-cookies';
import '@dist/angular-route';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';
import { BACK_ENDS, injectorWith } from '../../support/back-ends.ts';
import { expectErrors } from '../../support/security.ts';

class Model {}
const SHARED = [
  Object.prototype,
  Array.prototype,
  Function.prototype,
  Model.prototype,
  Object,
  Object.prototype.toString,
];

afterEach(() => {
  const changed = SHARED.filter((shared) => Object.hasOwn(shared, 'polluted'));
  for (const shared of changed) delete shared.polluted;
  expect(changed).toEqual([]);
});

describe.each(BACK_ENDS)('an expression run as %s', (backEnd) => {
  const parse = injectorWith(backEnd).get('$parse');
  const data = () => ({ a: {}, list: [], model: new Model(), Model, key: '__proto__', keys: ['__proto__'] });

  test.each([
    '__proto__.polluted',
    'a.__proto__',
    'a.__proto__.polluted',
    'a[key].polluted',
    'a[keys].polluted',
    'a.constructor.prototype.polluted',
    'a.constructor.prototype.polluted.deeper',
    'list.__proto__.polluted',
    'model.constructor.prototype.polluted',
    'Model.prototype',
    '(a.__proto__ || 1).polluted',
    'a.constructor.getPrototypeOf(model).polluted',
    'a.constructor.polluted',
    'a.toString.polluted',
  ])('cannot write to %s', (path) => {
    expect(() => parse(`${path} = 1`)(data())).toThrow('[$parse:proto]');
    expect(() => parse(path).assign(data(), 1)).toThrow('[$parse:proto]');
  });

  test('converts a key once', () => {
    const names = ['harmless', '__proto__'];
    const scope = { a: {}, key: { toString: () => names.shift() } };
    parse('a[key].polluted = 1')(scope);
    expect(scope.a).toEqual({ harmless: { polluted: 1 } });
  });

  test('makes __proto__ an ordinary key of a literal', () => {
    for (const source of ['{__proto__: a}', '{"__proto__": a}', '{[key]: a}', '{__proto__}'])
      expect(Object.getPrototypeOf(parse(source)(data()))).toBe(Object.prototype);
  });

  test("still writes to data that is named prototype, and to the app's functions", () => {
    const scope = { car: {}, save: () => {}, bound: (() => {}).bind(null) };
    parse('car.prototype.year = 1; car.constructor = "Ford"; save.busy = bound.busy = true')(scope);
    expect(scope.car).toEqual({ prototype: { year: 1 }, constructor: 'Ford' });
    expect([scope.save.busy, scope.bound.busy]).toEqual([true, true]);
  });
});

test('ng-model cannot write through keys that come from data', () => {
  const app = startApp('<input ng-model="answers[group][name]">', {
    data: { answers: {}, group: '__proto__', name: 'polluted' },
  });
  type(app.find('input'), 'a');
  expectErrors(app, '[$parse:proto]');
});

describe.each([
  '{"__proto__": {"polluted": 1}}',
  '{"constructor": {"prototype": {"polluted": 1}}}',
  '{"toString": {"polluted": 1}}',
  '{"inner": {"__proto__": {"polluted": 1}}}',
])('given %s', (json) => {
  test.each([
    ['merge', (source, target) => angular.merge(target, source)],
    ['extend', (source, target) => angular.extend(target, source)],
    ['copy', (source, target) => angular.copy(source, target)],
  ])('%s changes no prototype', (_, apply) => {
    const result = apply(angular.fromJson(json), Object.assign(new Model(), { inner: {} }));
    expect(Object.getPrototypeOf(result)).toBe(Model.prototype);
    expect([result.polluted, result.inner?.polluted]).toEqual([undefined, undefined]);
  });
});

test('a query keeps such keys as data, up to $routeParams', () => {
  const otherwise = ['$routeProvider', (provider) => void provider.otherwise({})];
  const app = startApp('', { modules: ['ngRoute', otherwise] });
  onTestFinished(() => history.replaceState(null, '', location.href.split('#')[0]));
  app.scope.$apply(() => app.get('$location').url('/?__proto__=a&__proto__=b&constructor=c&__proto__[polluted]=d'));
  expect(Object.entries(app.get('$location').search())).toEqual([
    ['__proto__', ['a', 'b']],
    ['constructor', 'c'],
    ['__proto__[polluted]', 'd'],
  ]);
  for (const values of [app.get('$location').search(), app.get('$routeParams'), app.get('$route').current.params])
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
});

test("a reply's headers keep such names as data", () => {
  const reply = (_method, _url, _data, done) => done(200, '', '__proto__: a\r\nConstructor: b\r\n');
  const app = startApp('', { setup: (module) => module.value('$httpBackend', reply) });
  let headers;
  app.scope.$apply(() =>
    app
      .get('$http')
      .get('/a')
      .then((response) => (headers = response.headers)),
  );
  expect(['__proto__', 'constructor', 'toString'].map((name) => headers(name))).toEqual(['a', 'b', null]);
});

test('cookies and caches keep such names as data', () => {
  const app = startApp('', { modules: ['ngCookies'] });
  const cookies = app.get('$cookies');
  onTestFinished(() => cookies.remove('__proto__'));
  for (const store of [cookies, app.get('$cacheFactory')('names')]) {
    store.put('__proto__', 'a');
    expect([store.get('__proto__'), store.get('constructor')]).toEqual(['a', undefined]);
  }
});

test('a form outlives a field whose name comes from data', () => {
  const html = '<form name="form"><input name="{{name}}" ng-model="value" required></form>';
  const app = startApp(html, { data: { name: '__proto__' } });
  expect(app.scope.form.$setSubmitted).toBeTypeOf('function');
  type(app.find('input'), 'a');
  expect(app.scope.form.$valid).toBe(true);
});
