import { describe, expect, it } from 'vitest';
import { mapOf } from '../../support/collections.ts';

describe('copy and equals', () => {
  it('copy makes deep, working copies, and keeps cycles', () => {
    const shared = { n: 1 };
    const source = { map: mapOf({ a: shared }), set: new Set([shared]) };
    source.map.set('self', source.map);
    const { map, set } = angular.copy(source);
    expect([map.get('a'), map.get('a') === shared, set.has(map.get('a')), map.get('self') === map]).toEqual([
      shared,
      false,
      true,
      true,
    ]);
  });

  it('copy refills a destination, and keeps a subclass', () => {
    expect(angular.copy(new Set([1]), new Set([2]))).toEqual(new Set([1]));
    expect(angular.copy(mapOf({ a: 1 }), mapOf({ b: 2 }))).toEqual(mapOf({ a: 1 }));
    class Registry extends Map {}
    const copied = angular.copy(new Registry([[1, 2]]));
    expect([copied instanceof Registry, copied.get(1)]).toEqual([true, 2]);
  });

  it.each([
    [new Set([1, 2]), new Set([2, 1]), true],
    [new Set([1]), new Set([2]), false],
    [new Set([{ a: 1 }]), new Set([{ a: 1 }]), true],
    [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]), false],
    [mapOf({ a: [1], b: 2 }), mapOf({ b: 2, a: [1] }), true],
    [mapOf({ a: undefined }), mapOf({ b: undefined }), false],
    [mapOf({ a: 1 }), mapOf({ a: 1, b: 2 }), false],
    [new Map(), new Set(), false],
    [new Map(), {}, false],
    [new Set([1]), [1], false],
  ])('equals(%o, %o) is %s, both ways', (a, b, expected) => {
    expect([angular.equals(a, b), angular.equals(b, a)]).toEqual([expected, expected]);
  });
});

it('equals compares the entries of Headers', () => {
  const others = [{ a: '1' }, { a: '2' }, {}].map((entries) => new Headers(entries));
  expect(others.map((other) => angular.equals(new Headers({ a: '1' }), other))).toEqual([true, false, false]);
});
