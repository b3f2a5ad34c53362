// Each piece of code runs as it is and lowered, in a fresh realm, and must give the same result.
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { lower } from '../../scripts/lowering/lower.mjs';

const asScript = (body) => `(function () { 'use strict'; result = JSON.stringify((() => { ${body} })()); })();`;
const resultOf = (script, page = '') => runInNewContext(`var result; ${page}; ${script}; result`);

async function expectSameResult(body, page) {
  const { code } = await lower(asScript(body));
  parse(code, { ecmaVersion: 5 });
  const expected = resultOf(asScript(body), page);
  expect(expected).toBeDefined();
  expect(resultOf(code, page)).toBe(expected);
}

const ITERATION = {
  'for…of over each kind of iterable': `const seen = [];
    for (const each of [[1, , 2], new Set([3]), new Map([[4, 5]]), 'a😀', new Uint8Array([6]), new Set()])
      for (const item of each) seen.push(item);
    return seen;`,
  'a loop sees what is added and removed meanwhile': `const seen = [], set = new Set([1, 2]), list = [1];
    for (const item of set) { seen.push(item); if (item === 1) set.delete(2), set.add(3); }
    for (const item of list) { seen.push(item); if (item < 3) list.push(item + 1); }
    return seen;`,
  'a loop takes no more from a generator than it uses': `let made = 0;
    function* count() { for (;;) yield made++; }
    outer: for (const a of count()) for (const b of [1, 2]) { if (a === 2) break outer; if (b) continue outer; }
    return made;`,
  'each turn of a loop has its own variables': `const reads = [];
    for (const [key, { value = 0 }] of new Map([['a', {}], ['b', { value: 1 }]])) reads.push(() => key + value);
    for (let index = 0; index < 2; index++) { let unset; unset ??= index; reads.push(() => [index, unset]); }
    return reads.map((read) => read());`,
  'spread copies, and fills holes': `const list = [[1], 2], copy = [...list];
    return [copy === list, [0, ...list, [3], ...new Set([4]), ...'😀'], Object.keys([...Array(2)]),
      Math.max(...new Set([1, 2])), new Date(...new Set([2020, 1])).getMonth()];`,
  'destructuring takes what it needs': `const [a, b = 2, ...rest] = new Set([1]), [c, ...more] = 'xyz';
    const entries = new Set([1, 2, 3]).values(), [first] = entries;
    return [a, b, rest, c, more, first, entries.next().value];`,
  'private members are unseen, and each class has its own': `
    class A { #n = 1; static #count = 2; get #double() { return this.#n * A.#count; } #add() { this.#n++; }
      a(other) { this.#add(); return [this.#double, other?.#n, new (class { #own = 5; of(a) { return a.#n + this.#own; } })().of(this)]; } }
    class B extends A { #n = 7; b() { return this.#n; } }
    const b = new B(), keys = [];
    for (const key in b) keys.push(key);
    return [b.a(b), b.a(), b.b(), keys, b];`,
};

const OLD_PAGES = {
  'an ordinary page': '',
  'a page with its own Array.from and Object.assign': 'Array.from = () => []; Object.assign = (target) => target',
  'a page with a Symbol polyfill': `let id = 0; Symbol = () => '@@' + id++; Symbol.iterator = '@@iterator'`,
  'a page that has added to Object.prototype': 'Object.prototype.size2 = function () {}',
};

describe.each(Object.entries(OLD_PAGES))('in %s', (_, page) => {
  test.each(Object.entries(ITERATION))('%s', (_name, body) => expectSameResult(body, page));
});

test.each(
  Object.entries({
    'what is not iterable is refused': `return [{ length: 1 }, null, 1].flatMap((value) =>
      [() => { for (const _ of value); }, () => [...value], () => { const [_] = value; }].map((use) => {
        try { use(); } catch (error) { return error.name; } }));`,
    'destructuring closes an iterator': `let closed = 0;
      const [a] = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => (closed++, {}) }) };
      return [a, closed];`,
    'object spread copies own keys in order, and reads each once': `let reads = 0;
      const key = Symbol(), source = Object.create({ inherited: 1 }, { a: { get: () => ++reads, enumerable: true }, hidden: {} });
      source[key] = 2;
      const copy = { z: 0, ...source, ...null, ...'x', z: reads };
      return [copy, copy.a, copy[key], Object.getOwnPropertyNames(copy)];`,
    'an accessor beside a spread stays one': `let n = 0; const both = { ...{ a: 1 }, get next() { return n++; } };
      return [both, both];`,
    'a __proto__ key sets no prototype': `const data = JSON.parse('{"__proto__": {"x": 1}, "a": 1}'), { a, ...rest } = data;
      return [{ ...data }, rest, { ['__proto__']: { x: 1 } }].map((each) => [each.x, Object.keys(each)]);`,
    'a frozen Object.prototype stops no key': `Object.freeze(Object.prototype);
      return { ...{ toString: 1 }, ['valueOf']: 2 };`,
    'methods are not enumerable, and can be replaced': `class A { m() {} get g() { return 1; } static s() {} }
      return [Object.getOwnPropertyDescriptors(A.prototype), Object.getOwnPropertyDescriptor(A, 's'), Object.keys(A)];`,
    'a class extends a built-in, however it is named': `const extend = (Base) => class extends Base { own() { return 1; } };
      class Failure extends Error { constructor() { super('why'); this.code = 2; } }
      class Deeper extends Failure {}
      const map = new (extend(Map))([[1, 2]]), failure = new Deeper();
      return [map.get(1), map.own(), map instanceof Map, failure instanceof Deeper, failure.message, failure.code,
        Object.prototype.toString.call(failure), new (extend(eval('(class { n = 3 })')))().n];`,
    'super reaches the parent': `class A { constructor(n) { this.n = n; } m() { return this.n; } static s() { return 1; } }
      class B extends A { m() { return super.m() + 1; } static s() { return super.s() + 1; } }
      return [new B(1).m(), B.s()];`,
    'new.target tells a call from a construction': `function F() { return [Boolean(new.target)]; }
      return [F(), new F(), { F }.F()];`,
    'a template prefers toString':
      'return `${{ toString: () => "text", valueOf: () => 1 }}${[1, 2]}${String.raw`\\n`}`;',
    'a function keeps its length': 'return [(a, b = 1) => 0, ({ a }, ...rest) => 0].map(({ length }) => length);',
    'patterns keep their flags and groups': String.raw`const sticky = /a/y; sticky.lastIndex = 1;
      return [sticky.test('ba'), /^\p{L}$/u.test('é'), /a.b/s.test('a\nb'), /(?<=a)(?<x>b)/.exec('ab').groups.x, /\//y.test('/')];`,
    'BigInts and powers are exact':
      'return [String(10n ** 25n + 1n), String(3n ** 0n), 2 ** -1, typeof 1n, typeof Symbol()];',
  }),
)('%s', (_, body) => expectSameResult(body));

test('no call is left that a module loader would take for its own', async () => {
  const { code } = await lower(asScript('const define = () => 1; function require() {} return [define(), require()];'));
  expect(code).not.toMatch(/\b(?:define|require)\(/);
  expect(resultOf(code)).toBe('[1,null]');
});

test.each([
  ['async function f() {}', 'Use then()'],
  ['class A { #a; has(b) { return #a in b; } }', 'Use instanceof'],
  ['let a = 2n; a **= 2n;', 'a = a ** b'],
  ['function* f() { try { yield; } finally {} }', '`finally` of a generator'],
  ['return { ...{}, __proto__: null };', 'before the first spread'],
  ['const es5Items = 1; return es5Items;', 'belongs to the build'],
])('%s is refused, since it would change its meaning', (body, advice) =>
  expect(lower(asScript(body))).rejects.toThrow(advice),
);
