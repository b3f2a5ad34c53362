import { same } from '../../support/twins.ts';

same('helpers treat odd values alike', ({ probe, throws }) => {
  const { copy, equals, extend, merge, forEach, toJson, fromJson } = angular;
  const visits = (source) => {
    const seen = [];
    forEach(source, (value, key) => seen.push([key, value]));
    return seen;
  };
  function Point() {
    this.x = 1;
  }
  Point.prototype.y = 2;
  const sparse = Object.assign([], { 2: 'c', extra: 1 });
  probe(
    () => [copy(null, { a: 1 }), copy(undefined, [1]), copy(5, { a: 1 })],
    throws(() => copy([1], {})),
    () => copy({ a: 1 }, []),
    () => copy(sparse),
    () => copy(new Point()).y,
    () => copy({ a: { $$hashKey: 'k', $$b: 1 } }).a.$$hashKey,
    () => copy(new Date(5), {}),
    () => copy({ a: 1 }, new Point()),
    () => copy(Object.freeze({ a: 1 })),
    () =>
      copy({
        get a() {
          return 1;
        },
      }),
    () => copy(angular.element('<p>a</p>')),
    () => copy({ cloneNode: 1 }),
    () => copy({ a: 1 }, Object.create(null)),
    () => [
      equals(new Point(), { x: 1, y: 2 }),
      equals({ a: undefined }, {}),
      equals({}, { a: undefined }),
      equals([], {}),
      equals({}, []),
    ],
    () => [
      equals({ a: noop }, { a: 1 }),
      equals({ a: 1 }, { a: noop }),
      equals(null, undefined),
      equals(new Date(NaN), new Date(NaN)),
    ],
    () => [
      equals({ a: undefined }, { b: 1 }),
      equals({ a: 1, b: undefined }, { a: 1, c: 2 }),
      equals(new Error('a'), new Error('b')),
    ],
    () => extend({}, null, 1, 'ab', [1], new Point()),
    () => extend([], [1]),
    () => extend(noop, {}),
    () => extend({ a: 1 }, { a: undefined }),
    throws(() => extend(undefined, {})),
    throws(() => extend(null)),
    () => extend('a', {}),
    throws(() => extend(true, {}, { a: 1 })),
    () => extend(Object.freeze({}), {}),
    () => merge({ a: [1, 2] }, { a: [3] }),
    () => merge({ a: 1 }, { a: new Point() }),
    () => merge({ a: {} }, { a: null }),
    () => merge({ a: new Date(1) }, { a: { b: 1 } }),
    () => merge({}, { a: { $$hashKey: 1 } }).a.$$hashKey,
    () => merge({ a: {} }, { a: [1] }),
    () => [
      visits('ab'),
      visits(5),
      visits(true),
      visits(sparse),
      visits(new Point()),
      visits({ length: 0 }),
      visits({ length: 1 }),
      visits({ length: 1, 0: 'a' }),
    ],
    () => [
      visits(Object.assign(() => {}, { a: 1 })),
      visits(new Set('a')),
      visits(new Map([[1, 2]])),
      visits(angular.element()),
    ],
    () => visits({ length: 2, item: noop }),
    () => forEach(undefined),
    () => forEach([], undefined),
    () => forEach({}, undefined),
    () => {
      const list = [1, 2, 3];
      const seen = [];
      forEach(list, (value) => (seen.push(value), list.shift()));
      return seen;
    },
    () => {
      const object = { a: 1, b: 2 };
      const seen = [];
      forEach(object, (value) => (seen.push(value), delete object.b));
      return seen;
    },
    () => [
      toJson(undefined),
      toJson(noop),
      toJson({ $a: 1, $$b: 2 }),
      toJson([1], 0),
      toJson([1], '\t'),
      toJson(NaN),
      fromJson(5),
      fromJson(null),
    ],
    throws(() => fromJson('')),
    () => [
      angular.isNumber(NaN),
      angular.isObject(noop),
      angular.isElement({}),
      angular.isArray(Object.create([])),
      angular.isDate(Object.create(new Date())),
    ],
    () => [
      angular.bind(
        { a: 1 },
        function (...args) {
          return [this.a, args];
        },
        2,
      )(3),
      angular.bind(null, 5),
    ],
    () => new (angular.bind(null, Point))() instanceof Object,
  );
  function noop() {}
});
