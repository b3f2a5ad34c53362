import { isArray, isArrayLike, isFunction, isObject, isSame, isString } from './kinds.ts';
import type { Dictionary } from './types.ts';

export const hasOwn = (object: object, key: PropertyKey): boolean => Object.hasOwn(object, key);

/** An object with no inherited keys, for keys that come from outside. */
export const createDictionary = <Value>(): Dictionary<Value> => Object.create(null);

const NOTHING = createDictionary();

/** A dictionary that is quicker to make, for a few keys. It is no plain object, so it is not for the app's data. */
export const createTable = <Value>(): Dictionary<Value> => Object.create(NOTHING);

/** Adds to a list that may not exist yet. Pushing onto an empty array would reserve room for seventeen. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  list?.push(item);
  return list ?? [item];
}

/** Assigns, but stores `__proto__` as the plain key that it was in the data. */
export function setOwn(object: object, key: string, value: unknown): void {
  if (key !== '__proto__') (object as Dictionary)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

export function remove<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}

export function sameItems(items: ArrayLike<unknown>, known: unknown[]): boolean {
  if (items.length !== known.length) return false;
  for (let index = 0; index < known.length; index++) if (!isSame(items[index], known[index])) return false;
  return true;
}

export const toList = <Item>(value: Item | Item[]): Item[] => (isArray(value) ? (value as Item[]) : [value]);

/** The value that `cache` holds for `key`, made on first use. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make(key)));
  return value;
}

type Visitor = (value: never, key: never, source: never) => unknown;

export function forEach<Source>(source: Source, visitor: Visitor, context?: unknown): Source {
  const visit = (key: string | number): unknown =>
    Reflect.apply(visitor, context, [(source as Dictionary)[key], key, source]);
  if (!source) return source;
  const own = (source as Dictionary).forEach;
  if (isArrayLike(source)) {
    for (let index = 0, { length } = source; index < length; index++) {
      if (isString(source) || index in source) visit(index);
    }
  } else if (isObject(source) && isFunction(own) && own !== (forEach as unknown)) {
    own.call(source, visitor, context, source);
  } else {
    for (const key in source) if (hasOwn(source, key)) visit(key);
  }
  return source;
}

/** Lets a `register(name, value)` method also take an object of names and values. */
export function forEachNamed<Value>(
  name: string | Dictionary<Value>,
  value: Value | undefined,
  register: (name: string, value: Value) => unknown,
): void {
  if (isObject(name)) for (const [key, each] of Object.entries(name)) register(key, each);
  else register(name, value as Value);
}

/** A plain object with the same own keys, and other values. */
export function mapValues<Value, Result>(
  source: Dictionary<Value>,
  map: (value: Value, key: string) => Result,
): Dictionary<Result> {
  const result: Dictionary<Result> = {};
  for (const key of Object.keys(source)) setOwn(result, key, map(source[key], key));
  return result;
}

/** In place of `Array.from`, which old libraries replace with one that does less. */
export function toArray<Item>(list: ArrayLike<Item>): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < list.length; index++) items.push(list[index]);
  return items;
}

/** Old libraries add enumerable methods to `Object.prototype`, which `for…in` then finds in every object. */
export const isInheritedMethod = (object: Dictionary, key: string): boolean =>
  isFunction(object[key]) && !hasOwn(object, key);

/** A plain assignment, to an object whose type does not list the key. */
export const assign = (target: object, key: string, value: unknown): unknown => ((target as Dictionary)[key] = value);
