import { same } from '../../support/twins.ts';

same('$parse treats odd arguments alike', ({ probe, throws, start }) => {
  const parse = start().get('$parse');
  const noop = () => {};
  probe(
    () => [
      parse('')(),
      parse(' ').constant,
      parse('').literal,
      parse(undefined) === angular.noop,
      parse(5)(),
      parse({})(),
      parse(noop) === noop,
      parse('a;').assign,
      parse('a;b').constant,
      parse('1;2').constant,
      parse('-1').literal,
    ],
    () => [
      parse('a')(null),
      parse('length')('ab'),
      parse('length')(''),
      parse('a')(5),
      parse('a')({ a: 1 }, null),
      parse('this')(5),
      parse('a.b')({ a: '' }),
      parse('toString()')({}),
      parse('a.toFixed(1)')({ a: 0 }),
    ],
    throws(() => parse('a()')({ a: 0 })),
    throws(() => parse('a()')({ a: false })),
    throws(() => parse('a.b()')({ a: { b: '' } })),
    throws(() => parse('a.b = 1')({ a: 'text' })),
    throws(() => parse('a.b = 1')({ a: 0 })),
    throws(() => parse('a.b = 1')({ a: Object.freeze({}) })),
    throws(() => parse('a = 1')()),
    throws(() => parse('a.b.c = 1')({ a: { b: '' } })),
    () => parse('f(1,)')({}),
    () => parse('a | json | limitTo : 1 : 0')({ a: 12 }),
    () => parse('{a, b: 1,}')({ a: 1 }),
    () => parse('1.')(),
    () => parse('01')(),
    () => parse('a.0')({}),
    () => parse('a.true')({ a: { true: 1 } }),
    () => parse('a.constructor.name')({ a: {} }),
    () => parse('a; }')({ a: 1 }),
    () => parse('a)')({ a: 1 }),
    () => parse('a ]')({ a: 1 }),
    () => parse(';;a;;')({ a: 1 }),
  );
});
