import { equals } from '../util/equals.ts';
import { hasCustomToString, isArray, isFunction, isObject } from '../util/kinds.ts';
import { escapeForRegExp } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { listInput } from './list-input.ts';

type Test = (actual: unknown) => unknown;

/** Makes the test for one expected value. */
type Comparison = (expected: unknown) => Test;

/** Whether a text, in lower case, contains `wanted`. A pattern spares making each text anew. */
function searchFor(wanted: string): (text: string) => boolean {
  if (!/^[ -~]{0,100}$/.test(wanted)) return (text) => text.toLowerCase().includes(wanted);
  // The Kelvin sign and the dotted capital I are the only other letters whose lower case starts in ASCII.
  const pattern = new RegExp(escapeForRegExp(wanted).replace(/k/g, '[k\u212A]').replace(/i$/, '[i\u0130]'), 'i');
  return (text) => pattern.test(text);
}

const containsText: Comparison = (expected) => {
  if (expected === null) return (actual) => actual === null;
  if (isObject(expected)) return () => false;
  const wanted = String(expected).toLowerCase();
  const isIn = searchFor(wanted);
  const mayBeInNumber = /^[\d.e+-]*$/.test(wanted);
  return (actual) => {
    if (typeof actual === 'string') return isIn(actual);
    if (!mayBeInNumber && Number.isFinite(actual)) return false;
    if (actual == null || (isObject(actual) && !hasCustomToString(actual))) return false;
    return isIn(`${actual}`);
  };
};

/** Objects are remembered only once a search goes deep enough to suggest a cycle. */
const DEPTH_BEFORE_TRACKING = 32;

/** Turns a pattern into a test once, so that the work for each item is only the comparing. */
class PatternCompiler {
  readonly #compare: Comparison;
  readonly #anyKey: string;

  constructor(compare: Comparison, anyKey: string) {
    this.#compare = compare;
    this.#anyKey = anyKey;
  }

  /** With `anywhere`, a match in any property at any depth will do. `skipsWhole` then leaves out the object itself. */
  compile(pattern: unknown, anywhere: boolean, skipsWhole = false): Test {
    if (typeof pattern === 'string' && pattern[0] === '!') {
      const text = pattern.replace(/^!+/, '');
      const positive = this.compile(text, anywhere);
      return (pattern.length - text.length) % 2 ? (actual) => !positive(actual) : positive;
    }
    const compare = this.#compare(pattern);
    const testWhole = isObject(pattern) ? this.#compileProperties(pattern) : compare;

    let seen: Set<object> | undefined;
    const testObject = (actual: Dictionary, leavesOutWhole: boolean, depth: number): unknown => {
      if (depth > DEPTH_BEFORE_TRACKING) seen ??= new Set();
      if (seen?.has(actual)) return false;
      seen?.add(actual);
      if (isArray(actual)) return someItem(actual, depth + 1);
      if (anywhere) for (const key in actual) if (key[0] !== '$' && test(actual[key], false, depth + 1)) return true;
      return !leavesOutWhole && testWhole(actual);
    };
    const someItem = (items: unknown[], depth: number): boolean => items.some((item) => test(item, false, depth));
    const test = (actual: unknown, leavesOutWhole: boolean, depth: number): unknown =>
      isObject(actual) ? testObject(actual, leavesOutWhole, depth) : !isFunction(actual) && compare(actual);

    return (actual) => {
      seen = undefined;
      return test(actual, skipsWhole && anywhere, 0);
    };
  }

  #compileProperties(pattern: Dictionary): Test {
    const tests: Test[] = [];
    for (const key in pattern) {
      const expected = pattern[key];
      if (expected === undefined || isFunction(expected)) continue;
      // Compiled on first use, since a pattern may refer to itself.
      let test: Test | undefined;
      const isAny = key === this.#anyKey;
      tests.push((actual) =>
        (test ??= this.compile(expected, isAny, isAny))(isAny ? actual : (actual as Dictionary)[key]),
      );
    }
    return (actual) => tests.every((test) => test(actual));
  }
}

function predicateFor(pattern: unknown, comparator: unknown, anyKey: string): Test {
  const given = comparator === true ? equals : comparator;
  const compiler = new PatternCompiler(
    isFunction(given) ? (expected) => (actual) => given(actual, expected) : containsText,
    anyKey,
  );
  const test = compiler.compile(pattern, !isObject(pattern));
  if (!isObject(pattern) || !(anyKey in pattern)) return test;
  const testPrimitive = compiler.compile(pattern[anyKey], false);
  return (item) => (isObject(item) ? test : testPrimitive)(item);
}

/** The items that match a text, an object of patterns, or a function. */
export function filterItems(items: unknown, pattern: unknown, comparator?: unknown, anyKey?: string): unknown {
  if (items == null) return items;
  const list = listInput(items, 'filter');
  if (pattern === undefined) return list;
  return Array.prototype.filter.call(
    list,
    isFunction(pattern) ? pattern : predicateFor(pattern, comparator, anyKey || '$'),
  );
}
