import fc from 'fast-check';
import { describe } from 'vitest';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

const NAMES = ['n', 'text', 'no', 'nothing', 'missing', 'list', 'user', 'user.name', 'user.address.city', 'local'];
const VALUES = ['0', '1', '2.5', '1e2', "''", "'a'", '"1"', 'true', 'false', 'null', 'undefined'];
const OPERATORS = '+ - * / % < > <= >= == != === !== && ||'.split(' ');

const { expression, place } = fc.letrec((tie) => {
  const written = (format, ...parts) => fc.tuple(...parts).map((values) => format(...values));
  const inner = tie('expression');
  return {
    place: fc.oneof(
      oneOf('n', 'missing', 'user.name', 'missing.a.b', 'nothing.a', 'list[1]', 'local', 'user["x y"]', 'list[4].a'),
      written((key) => `user[${key}]`, oneOf('n', 'text', 'missing', 'n + 1')),
    ),
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      oneOf(...NAMES, ...VALUES),
      oneOf(...NAMES),
      written((a, operator, b) => `${a} ${operator} ${b}`, inner, oneOf(...OPERATORS), inner),
      written((operator, a) => `${operator}${a}`, oneOf('!', '-', '+'), inner),
      written((a, b, c) => `(${a} ? ${b} : ${c})`, inner, inner, inner),
      written((a, key) => `(${a}).${key}`, inner, oneOf('length', 'name', 'a')),
      written((a, key) => `${a}[${key}]`, oneOf('list', 'user', 'text', 'missing'), inner),
      written((items) => `[${items}]`, some(inner, 2)),
      written((a, b) => `{a: ${a}, 'b': ${b}}`, inner, inner),
      written((callee, a) => `${callee}(${a})`, oneOf('echo', 'user.greet', 'missing', 'nothing.call'), inner),
      written((a, filter) => `(${a} | ${filter})`, inner, oneOf('json', 'uppercase', 'limitTo:1', 'limitTo:n')),
    ),
  };
});

function evaluate({ note, probe }, source) {
  const parse = ((window.idleApps ??= {})[angular.$$csp().noUnsafeEval] ??= angular.injector(['ng']).get('$parse'));
  const scope = { n: 2, text: 'ab', no: false, nothing: null, list: [1, 'b'], echo: (value) => value };
  scope.user = {
    name: 'Ann',
    address: {},
    greet(value) {
      return [this.name, value];
    },
  };
  const locals = { local: 7 };
  const parsed = parse(source);
  note(Boolean(parsed.literal), Boolean(parsed.constant), typeof parsed.assign);
  probe(
    () => parsed(scope, locals),
    () => parsed(scope),
    () => [scope, locals],
  );
  if (/^[\w.]+$|^user\[[^\]]*]$/.test(source))
    probe(
      () => parsed.assign?.(scope, 9, locals),
      () => [scope, locals],
    );
}

function watch({ note, start }, [method, source, edits]) {
  const { scope, set } = start();
  set({ n: 2, text: 'ab', no: false, nothing: null, list: [1, 'b'], echo: (value) => typeof value });
  set({ user: { name: 'Ann', address: {}, greet: () => 'hello' } });
  // 1.8.3 reports a collection that is NaN as changed each time that it looks.
  const listener = (value, previous) =>
    (method === '$watchCollection' && Number.isNaN(value)) || note(value, previous, value === previous);
  if (method === 'deep') scope.$watch(source, listener, true);
  else if (method === 'group') scope.$watchGroup([source, 'n'], listener);
  else scope[method](source, listener);
  for (const edit of ['', ...edits]) {
    note(edit);
    try {
      scope.$apply(edit);
    } catch {
      // The digest never settles. That has been noted, and how often it tried first is no part of the API.
      return;
    }
  }
}

const EDITS = [
  'n = n + 1',
  'n = 0',
  'text = "c"',
  'no = !no',
  'missing = 1',
  'missing = undefined',
  'list.push(3)',
  'list = []',
  'user.name = "Bo"',
  'user.address = {city: "Rome"}',
  'nothing = "x"',
];

/** A few expressions write to a property of a number, or call one. */
const crashShare = 0.02;

describe.each([
  ['generated code', false],
  ['closures', true],
])('%s', (_name, noUnsafeEval) => {
  sameForAll('evaluates expressions, and knows which are literal or constant', expression, evaluate, {
    noUnsafeEval,
    numRuns: 1500,
  });
  const assignment = fc.tuple(place, expression).map((sides) => sides.join(' = '));
  sameForAll(
    'assigns',
    fc.oneof(
      place,
      some(assignment, 2, 1).map((list) => list.join('; ')),
    ),
    evaluate,
    { noUnsafeEval, numRuns: 500, crashShare },
  );
  const source = fc.tuple(oneOf('', '', '::'), expression).map((parts) => parts.join(''));
  const watches = fc.tuple(
    oneOf('$watch', '$watch', '$watchCollection', 'deep', 'group'),
    source,
    some(oneOf(...EDITS), 5),
  );
  // 1.8.3 never settles on some operators over literals, such as `[] / {a: n}`.
  const breaksReference = (play) => play().some((note) => note.includes('infdig'));
  sameForAll('calls listeners with the same values', watches, watch, {
    noUnsafeEval,
    numRuns: 400,
    crashShare,
    breaksReference,
  });
});
