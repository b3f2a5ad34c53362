import type { Parse } from '../expression/expression.ts';
import { toList } from '../util/collections.ts';
import { identity } from '../util/functions.ts';
import { hasCustomToString, isFunction, isObject, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { listInput } from './list-input.ts';

/** What a custom comparator receives for each side. */
interface SortValue {
  value: unknown;
  type: string;
  index: number;
}

interface Criterion {
  read(item: unknown): unknown;
  direction: number;
}

type Compare = (a: number, b: number) => number;

function criterionOf(source: unknown, parse: Parse): Criterion {
  if (!isString(source)) return { read: isFunction(source) ? source : identity, direction: 1 };
  const direction = source[0] === '-' ? -1 : 1;
  const text = source.replace(/^[+-]/, '');
  if (!text) return { read: identity, direction };
  const expression = parse(text);
  // A quoted name is the key to sort by.
  const key = expression.constant && (expression() as string);
  return { read: expression.constant ? (item) => (item as Dictionary)[key as string] : expression, direction };
}

function primitiveOf(object: object): unknown {
  const value: unknown = isFunction(object.valueOf) ? object.valueOf() : object;
  return isObject(value) && hasCustomToString(value) ? value.toString() : value;
}

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value);

const sortValueOf = (raw: unknown, index: number): SortValue => ({
  value: isObject(raw) ? primitiveOf(raw) : raw,
  type: typeOf(raw),
  index,
});

/** Types sort by name, except that null and then undefined come last. */
const rankOf = (type: string): string => (type === 'null' || type === 'undefined' ? `~${type}` : type);

/** Works out each item's key once, rather than in every comparison. */
function defaultOrder(raws: unknown[]): Compare {
  const keys = raws.map((raw, index) => {
    if (isString(raw)) return raw.toLowerCase();
    const value = isObject(raw) ? primitiveOf(raw) : raw;
    return isObject(value) ? index : value;
  }) as number[];
  const byKey: Compare = (a, b) => (keys[a] === keys[b] ? 0 : keys[a] < keys[b] ? -1 : 1);
  const firstType = typeOf(raws[0]);
  if (raws.every((raw) => typeOf(raw) === firstType)) return byKey;
  const ranks = raws.map((raw) => rankOf(typeOf(raw)));
  return (a, b) => (ranks[a] === ranks[b] ? byKey(a, b) : ranks[a] < ranks[b] ? -1 : 1);
}

function customOrder(raws: unknown[], comparator: (a: SortValue, b: SortValue) => unknown): Compare {
  const values = raws.map(sortValueOf);
  return (a, b) => comparator(values[a], values[b]) as number;
}

export const orderByFilter = [
  '$parse',
  (parse: Parse) =>
    (input: unknown, by?: unknown, reverse?: unknown, comparator?: unknown): unknown => {
      if (input == null) return input;
      const items = Array.from(listInput(input, 'orderBy'));
      const indexes = items.map((_, index) => index);
      const orderOf = (raws: unknown[]): Compare =>
        isFunction(comparator) ? customOrder(raws, comparator) : defaultOrder(raws);
      const sources = toList(by);
      const criteria = (sources.length ? sources : ['+']).map((source) => criterionOf(source, parse));
      const orders = criteria.map(({ read }) => orderOf(items.map((item) => read(item))));
      // A custom comparator also has its say on ties, by position.
      const byPosition = isFunction(comparator) ? orderOf(indexes) : undefined;
      const sign = reverse ? -1 : 1;

      indexes.sort((a, b) => {
        for (let level = 0; level < orders.length; level++) {
          const result = orders[level](a, b);
          if (result) return result * criteria[level].direction * sign;
        }
        return (byPosition?.(a, b) || a - b) * sign;
      });
      return indexes.map((index) => items[index]);
    },
];
