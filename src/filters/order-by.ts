import type { Parse } from '../expression/expression.ts';
import { sameItems, toArray, toList } from '../util/collections.ts';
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

/** The items' indexes in sorted order. `columns` has each criterion's value for each item. */
function sortedIndexes(columns: unknown[][], directions: number[], comparator: unknown): number[] {
  const indexes = columns[0].map((_, index) => index);
  // A custom comparator also has its say on ties, by position.
  const orders = isFunction(comparator)
    ? [...columns, [...indexes]].map((raws) => customOrder(raws, comparator))
    : columns.map(defaultOrder);
  return indexes.sort((a, b) => {
    for (let level = 0; level < orders.length; level++) {
      const result = orders[level](a, b);
      if (result) return result * directions[level];
    }
    return (a - b) * directions.at(-1)!;
  });
}

/** A list is sorted on every digest pass, and seldom differently. Each last result is kept under the first item. */
const lastSorts = new WeakMap<object, { keys: unknown[][]; indexes: number[] }>();

function rememberedIndexes(first: object, columns: unknown[][], directions: number[]): number[] {
  // A date may have changed while staying the same object.
  const keys: unknown[][] = [directions];
  for (const raws of columns) {
    keys.push(raws);
    if (raws.some(isObject)) keys.push(raws.map((raw) => isObject(raw) && primitiveOf(raw)));
  }
  const last = lastSorts.get(first);
  if (last?.keys.length === keys.length && keys.every((column, level) => sameItems(column, last.keys[level])))
    return last.indexes;
  const indexes = sortedIndexes(columns, directions, undefined);
  lastSorts.set(first, { keys, indexes });
  return indexes;
}

export const orderByFilter = [
  '$parse',
  (parse: Parse) =>
    (input: unknown, by?: unknown, reverse?: unknown, comparator?: unknown): unknown => {
      if (input == null) return input;
      const items = toArray(listInput(input, 'orderBy'));
      const sources = toList(by);
      const criteria = (sources.length ? sources : ['+']).map((source) => criterionOf(source, parse));
      const columns = criteria.map(({ read }) => items.map((item) => read(item)));
      if (items.length < 2) return items;
      // The last direction is that of ties.
      const directions = [...criteria.map(({ direction }) => direction), 1].map((direction) =>
        reverse ? -direction : direction,
      );
      const indexes =
        isObject(items[0]) && !isFunction(comparator)
          ? rememberedIndexes(items[0], columns, directions)
          : sortedIndexes(columns, directions, comparator);
      return indexes.map((index) => items[index]);
    },
];
