import fc from 'fast-check';
import { oneOf, same, sameForAll, some } from '../../support/twins.ts';

/** The arguments are source text, since JSON cannot carry dates, NaN or undefined into a frame. */
function applyFilter({ note }, [name, ...sources]) {
  const filter = (window.filters ??= angular.injector(['ng']).get('$filter'))(name);
  try {
    note(filter(...Function(`return [${sources}]`)()));
  } catch (error) {
    note(error);
  }
}

const check = (name, ...parts) =>
  sameForAll(`${name} gives the same results`, fc.tuple(oneOf(name), ...parts), applyFilter, { numRuns: 1000 });
const quoted = (texts) => texts.map((text) => JSON.stringify(text));
const listOf = (item) => some(item, 6).map((items) => `[${items}]`);

const instant = fc.integer({ min: 0, max: 4e12 });
const dates = fc.oneof(
  instant.map((time) => `new Date(${time})`),
  instant.map(String),
  quoted(
    fc
      .tuple(instant, oneOf(10, 13, 16, 19, 23), oneOf('', 'Z', '+02:00', '-0530'))
      .map(([time, length, zone]) => new Date(time).toISOString().slice(0, length) + zone),
  ),
  oneOf(
    'null',
    'undefined',
    '""',
    '"soon"',
    'NaN',
    'new Date(NaN)',
    '{}',
    '"20200229"',
    '"2020-13-45"',
    '"-5"',
    '1e20',
  ),
);
const FIELDS =
  "yyyy yy y yyy MMMM MMM MM M LLLL dd d EEEE EEE E HH H hh h mm m ss s sss a Z ww w G GGGG 'at' '' ' - / T".split(' ');
const formats = fc.oneof(
  oneOf('', 'medium', 'short', 'fullDate', 'longDate', 'shortTime'),
  some(oneOf(...FIELDS, ' ', ' '), 5).map((fields) => fields.join('')),
);
check(
  'date',
  dates,
  quoted(formats),
  oneOf('undefined', 'undefined', '"UTC"', '"+0530"', '"-08:00"', '"EST"', '"nowhere"'),
);

const numbers = fc.oneof(
  fc.double().map(String),
  fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(9)).map(([digits, shift]) => `${digits}e-${shift}`),
  oneOf(
    'null',
    'undefined',
    '""',
    '" "',
    '"12.5"',
    '"1,000"',
    '"abc"',
    'true',
    '[]',
    '{}',
    '0.995',
    '-0.004',
    '1e21',
    '999.9995',
  ),
);
const fractionSizes = oneOf('undefined', 'undefined', '0', '1', '2', '5', '"2"', '-1', 'null', '""');
check('number', numbers, fractionSizes);
check('currency', numbers, oneOf('undefined', '""', '"€"', '"USD "', '"$"'), fractionSizes);

const primitives = oneOf(
  '1',
  '2',
  '10',
  '"1"',
  '"a"',
  '"Ab"',
  '"b"',
  '""',
  'true',
  'false',
  'null',
  'undefined',
  'new Date(5)',
  'new Date(1e12)',
);
const records = fc
  .tuple(primitives, fc.oneof(primitives, listOf(primitives)), primitives)
  .map(([a, b, c]) => `{a: ${a}, b: ${b}, c: {a: ${c}}, $d: "a"}`);
const lists = fc.oneof(
  listOf(primitives),
  listOf(records),
  listOf(fc.oneof(primitives, records)),
  oneOf('null', 'undefined', '"text"', '{}', '5', '{0: "a", length: 1}'),
);
const terms = fc.oneof(primitives, oneOf('"!a"', '"!"', '"A"', '{}', '[]'));
const patterns = fc.oneof(
  terms,
  fc
    .tuple(oneOf('{a: #}', '{b: #}', '{$: #}', '{c: {a: #}}', '{c: {$: #}}', '{c: #}', '{a: #, b: "a"}'), terms)
    .map(([shape, term]) => shape.replace('#', term)),
);
check('filter', lists, patterns, oneOf('undefined', 'false', 'true', '(a, b) => a === b'));

const criteria = oneOf(
  'undefined',
  'null',
  '""',
  '"-"',
  '"a"',
  '"-a"',
  '"+c.a"',
  '["a", "-c.a"]',
  '[]',
  '"b"',
  '(item) => typeof item',
);
check(
  'orderBy',
  lists,
  criteria,
  oneOf('undefined', 'true', 'false'),
  oneOf('undefined', 'undefined', '(a, b) => a.type.length - b.type.length'),
);

const counts = oneOf(
  '0',
  '1',
  '2',
  '-1',
  '-3',
  '9',
  '"2"',
  '1.7',
  'Infinity',
  '-Infinity',
  'NaN',
  'null',
  'undefined',
  '""',
  '"x"',
);
check(
  'limitTo',
  fc.oneof(lists, oneOf('12345', '1.25')),
  counts,
  counts.filter((begin) => !begin.includes('Infinity')),
);

same('$filter treats odd arguments alike', ({ probe, start }) => {
  const { get } = start();
  probe(
    () => get('$filter')('json')(undefined),
    () => get('$filter')('json')({ a: 1 }, 0),
    () => get('$filter')('lowercase')(5),
  );
});
