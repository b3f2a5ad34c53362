import { expect, it } from 'vitest';

it('copy keeps classes, shared parts and cycles, and shares nothing with its source', () => {
  class Order {}
  const part = { when: new Date(5) };
  const source = Object.assign(new Order(), { first: part, second: part, $$hashKey: 'key' });
  source.self = source;
  const copy = angular.copy(source);
  expect(copy).toBeInstanceOf(Order);
  expect(Object.keys(copy)).toEqual(['first', 'second', 'self']);
  expect(copy.self).toBe(copy);
  expect(copy.first).toBe(copy.second);
  expect(copy.first).toEqual(part);
  expect(copy.first.when).not.toBe(part.when);
});

it('copy refills a destination, which keeps its identity in lists', () => {
  expect(angular.copy({ a: 1 }, { b: 2, $$hashKey: 'mine' })).toEqual({ a: 1, $$hashKey: 'mine' });
});

it.each([
  [{ a: [NaN], $skipped: 1, method() {} }, { a: [NaN] }, true],
  [{ a: undefined }, {}, true],
  [new Date(1), new Date(2), false],
  [/a/g, /a/i, false],
  [[], {}, false],
  [{ a: 1 }, { a: '1' }, false],
])('equals(%o, %o) is %s', (a, b, expected) => {
  expect([angular.equals(a, b), angular.equals(b, a)]).toEqual([expected, expected]);
});

it('extend replaces nested objects, and merge joins them', () => {
  const source = { size: { height: 2 } };
  expect(angular.extend({ size: { width: 1 } }, source).size).toBe(source.size);
  expect(angular.merge({ size: { width: 1 } }, source)).toEqual({ size: { width: 1, height: 2 } });
});

it('forEach visits lists and objects with the given receiver', () => {
  const seen = [];
  for (const source of [['a'], { key: 'b' }, null])
    angular.forEach(
      source,
      function (value, key) {
        this.push(key + value);
      },
      seen,
    );
  expect(seen).toEqual(['0a', 'keyb']);
});

it('toJson leaves out private keys, and names what it cannot write', () => {
  expect(angular.toJson({ $$a: 1, $b: 2, window, document })).toBe(
    '{"$b":2,"window":"$WINDOW","document":"$DOCUMENT"}',
  );
});

it('merge follows a cycle once, and still copies a shared object for each place', () => {
  const shared = { n: 1 };
  const parent = { children: [], a: shared, b: shared };
  parent.children.push({ parent });
  const merged = angular.merge({}, parent);
  expect(merged.children[0].parent).toBe(merged);
  expect(merged.a).toEqual(merged.b);
  expect(merged.a).not.toBe(merged.b);
});
