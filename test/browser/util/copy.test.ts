import { describe, expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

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
