// Those that need a time zone or an address of their own are in test/pages/security.
import '@dist/angular-message-format';
import { describe, expect, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';

describe('injection by parameter name', () => {
  // Made from text, so that no build step rewrites them.
  const evaluate = (source) => new Function(`return (${source})`)();

  test.each([
    'class { method(x) {} constructor(a, b) {} }',
    'class A { static constructor(x) {} get y() {} constructor(a, b) {} }',
    'class { field = (x) => x; #own = f(1); static { (1); } constructor(a, b) {} }',
    `class { m() { return new this.constructor(x) + '}' + "constructor(y)"; } 'constructor'(a, b) {} }`,
    'class { m() { return `${`}`}${{ x: 1 }.x}{`; } constructor(a, b) {} }',
    'class { m() { return /[/{]\\/}/.test(x) / 2; } constructor(a, b) {} }',
    'class { m() { return this.i++ / 2; } constructor(a, b) {} }',
    'class { m() { return this.in / 2; } constructor(a, b) {} }',
    'class { m() { return 1. / 2; } constructor(a, b) {} }',
    "class { m(x) { if (x) /'/.test(x); } constructor(a, b) {} }",
    'class { /* constructor(x) */ // {\n constructor(a /* , y */, // z\r\n b,) {} }',
    'class { m() { class B { constructor(x) {} } } constructor(a, b) {} }',
    'class extends (class { constructor(x) {} }) { m(y) {} constructor(a, b) {} }',
    'class extends class { constructor(x) {} } { constructor(a, b) {} }',
    'class extends class { constructor(a, b) {} } { m(x) {} }',
    'function (a, b = f(1, ")")) {}',
    'async function* name(a, b) {}',
    'async (a, b) => (x) => x',
    '{ method(a, b) {} }.method',
    '{ [String(1)](a, b) {} }[1]',
    '{ class(a, b) {} }.class',
  ])('reads a and b from %s', (source) => {
    expect(angular.injector().annotate(evaluate(source))).toEqual(['a', 'b']);
  });

  test.each(['a => f(b)', 'async a => f(b)'])('reads a from %s', (source) => {
    expect(angular.injector().annotate(evaluate(source))).toEqual(['a']);
  });

  test('gives a subclass its own services after its base class has had others', () => {
    const injector = angular.injector(['ng']);
    const Base = evaluate('class { m() {} constructor($q) { this.service = $q; } }');
    const Derived = evaluate('(Base) => class extends Base { constructor($log) { super($log); } }')(Base);
    expect(injector.instantiate(Base).service).toBe(injector.get('$q'));
    expect(injector.instantiate(Derived).service).toBe(injector.get('$log'));
  });
});

test.each([
  ['1', '1'.repeat(22), true],
  ['1', '1e300', true],
  ['0.1', '0.3', true],
  ['1e-8', '0.00000003', true],
  ['0.01', '1234567890123.45', true],
  ['1', '1.5', false],
  ['1', '1e-22', false],
])('a number input with step %s, given %s, is valid: %s', (step, text, isValid) => {
  const app = startApp(`<form name="form"><input type="number" step="${step}" ng-model="value"></form>`);
  type(app.find('input'), text);
  expect([app.scope.form.$valid, app.scope.value]).toEqual([isValid, isValid ? Number(text) : undefined]);
});

describe.each([
  ['copy', (value) => angular.copy({ value }).value],
  ['merge', (value) => angular.merge({}, { value }).value],
])('angular.%s', (_, copy) => {
  test('makes a working Map and Set, with copies inside', () => {
    const map = new Map([['a', new Set([{ b: 1 }])]]);
    expect(copy(map)).toEqual(map);
    expect(copy(map).get('a')).not.toBe(map.get('a'));
  });

  test.each([
    ['URL', () => new URL('https://a.test/b'), (url) => url.pathname, '/b'],
    ['URLSearchParams', () => new URLSearchParams('a=b'), (query) => query.get('a'), 'b'],
    ['Headers', () => new Headers({ a: 'b' }), (headers) => headers.get('a'), 'b'],
    ['FormData', () => new FormData(), (form) => form.has('a'), false],
    ['File', () => new File([], 'a'), (file) => file.name, 'a'],
    ['Error', () => new RangeError('a'), String, 'RangeError: a'],
    ['DOMException', () => new DOMException('a'), (error) => error.message, 'a'],
    ['WeakMap', () => new WeakMap([[Object, 1]]), (map) => map.get(Object), 1],
    ['Promise', () => Promise.resolve(), (promise) => typeof promise.then(), 'object'],
    ['DataView', () => new DataView(Uint8Array.of(1, 2).buffer, 1), (view) => view.getUint8(0), 2],
    ['BigInt64Array', () => BigInt64Array.of(1n), (list) => list[0], 1n],
    ['Intl.NumberFormat', () => new Intl.NumberFormat('en'), (format) => format.format(1000), '1,000'],
    ['iterator', () => [1].values(), (iterator) => iterator.next().value, 1],
    [
      'generator',
      function* () {
        yield 1;
      },
      (generator) => generator.next().value,
      1,
    ],
    ['subclass of Map', () => new (class extends Map {})([['a', 1]]), (map) => map.get('a'), 1],
  ])('leaves a working %s', (_name, create, read, expected) => {
    expect(read(copy(create()))).toBe(expected);
  });
});

describe.each([[[]], [['ngMessageFormat']]])('an end symbol inside an expression, with modules %j', (modules) => {
  test.each([
    [`{{ '}}' }}`, '}}'],
    [`{{ "\\"}}" }} and {{ '{{' }}`, '"}} and {{'],
    ['{{ {a: {b: 1}}.a.b }}', '1'],
    ['{{{a: 1}.a}}}', '1}'],
  ])('%s shows %s', (html, text) => expect(startApp(html, { modules }).text()).toBe(text));
});

test("an end symbol of the app's own choice does not end an index", () => {
  const brackets = ['$interpolateProvider', (provider) => void provider.startSymbol('[[').endSymbol(']]')];
  expect(startApp('[[a[b[0]]]]', { modules: [brackets], data: { a: ['x'], b: [0] } }).text()).toBe('x');
});

describe('a global or sticky pattern', () => {
  test.each(['global', 'sticky', '/^\\d+$/g'])('accepts each text in ng-pattern="%s"', (source) => {
    const app = startApp(`<input ng-model="value" ng-pattern="${source}">`, {
      data: { global: /^\d+$/g, sticky: /\d+$/y },
    });
    const values = ['123', '12', 'x', '1'].map((text) => (type(app.find('input'), text), app.scope.value));
    expect(values).toEqual(['123', '12', undefined, '1']);
  });

  test('accepts each link as a list of trusted URLs', () => {
    const allow = ['$compileProvider', (provider) => void provider.aHrefSanitizationTrustedUrlList(/^tel:/g)];
    const sce = startApp('', { modules: [allow] }).get('$sce');
    expect([sce.getTrustedUrl('tel:1'), sce.getTrustedUrl('tel:2')]).toEqual(['tel:1', 'tel:2']);
  });
});

describe('an object that refers to itself', () => {
  function family(name) {
    const parent = { children: [], byName: new Map() };
    parent.self = parent;
    for (const each of ['a', name])
      parent.byName.set(each, parent.children[parent.children.push({ parent, each }) - 1]);
    return parent;
  }

  test('equals one like it, and no other', () => {
    expect([angular.equals(family('b'), family('b')), angular.equals(family('b'), family('c'))]).toEqual([true, false]);
  });

  test('can be watched deeply', () => {
    const app = startApp('', { data: { value: family('b') } });
    let calls = 0;
    app.scope.$watch('value', () => calls++, true);
    for (const change of ['', '', 'value.children[1].each = "c"']) app.scope.$apply(change);
    expect(calls).toBe(2);
  });

  test('can be searched by the filter filter', () => {
    const items = [family('x'), family('y')];
    expect(startApp().get('filterFilter')(items, 'y')).toEqual([items[1]]);
  });
});

describe("an app's own class", () => {
  class Emitter extends EventTarget {
    count = 1;
  }
  class Picture {
    count = 1;
    get [Symbol.toStringTag]() {
      return 'Image';
    }
  }

  test.each([Emitter, Picture])('is copied and deep-watched, though its tag is a built-in name: %o', (Kind) => {
    const app = startApp('', { data: { model: new Kind() } });
    const seen = [];
    app.scope.$watch('model', (now, before) => seen.push([before.count, now.count]), true);
    app.set({});
    app.scope.$apply('model.count = 2');
    expect(seen).toEqual([
      [1, 1],
      [1, 2],
    ]);
    expect(angular.copy(app.scope.model)).toBeInstanceOf(Kind);
  });

  test('still emits events when it is a copy', () => {
    expect(angular.copy(new Emitter()).dispatchEvent(new Event('change'))).toBe(true);
  });
});

test("an error's copy keeps its cause and its list of errors", () => {
  const { cause, errors } = angular.copy(new AggregateError(['a'], 'All failed', { cause: 'offline' }));
  expect([cause, errors]).toEqual(['offline', ['a']]);
});

test('a year that no Date can hold is an error of the field', () => {
  const { find, scope } = startApp('<input type="date" ng-model="day">');
  const model = angular.element(find('input')).controller('ngModel');
  model.$setViewValue('20162016-03-13');
  expect([scope.day, model.$error]).toEqual([undefined, { date: true }]);
});
