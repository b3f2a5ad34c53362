import { codedError } from './errors.ts';
import { isArrayLike, isFunction, isMap, isObject } from './kinds.ts';

/** Whether the value is a `Map`, a `Set` or another collection that is not indexed like an array. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value && !isArrayLike(value);
}

type Pairs = Iterable<[key: unknown, value: unknown]>;

/** A `Map`, or something like it, such as `URLSearchParams` or `Headers`: each reading makes new key-value pairs. */
export function isKeyed(value: unknown): value is Pairs {
  return (
    isMap(value) ||
    (isObject(value) && isFunction(value.entries) && value.entries === Reflect.get(value, Symbol.iterator))
  );
}

export const keysOf = (pairs: Pairs): unknown[] => Array.from(pairs, ([key]) => key);

/** A collection's values. It is read on every digest, so something that can be read only once is refused. */
export function valuesOf(collection: Iterable<unknown>): unknown[] {
  if (isMap(collection)) return [...collection.values()];
  if (isKeyed(collection)) return Array.from(collection, ([, value]) => value);
  if ((collection[Symbol.iterator]() as unknown) !== collection) return [...collection];
  throw codedError(
    'ng:iterator',
    'An iterator can be read only once, so it cannot be bound',
    DEV && 'Bind the collection itself, or keep Array.from(iterator) in a controller.',
  );
}

/** The items of an array, of something like one, or of a collection. */
export function listOf(value: unknown): ArrayLike<unknown> | undefined {
  if (isArrayLike(value)) return value;
  return isCollection(value) ? valuesOf(value) : undefined;
}

export interface Entries {
  values: ArrayLike<unknown>;
  /** Absent where the keys are the indexes. */
  keys?: unknown[];
}

/** What `ng-repeat` and `ng-options` go through. */
export function entriesOf(source: unknown): Entries {
  if (isKeyed(source)) return { values: valuesOf(source), keys: keysOf(source) };
  const values = listOf(source);
  return values ? { values } : propertiesOf(source);
}

/** An object's `$` keys are the framework's, and are left out. */
export function propertiesOf(source: unknown): Entries {
  const keys = Object.keys(source ?? {}).filter((key) => key[0] !== '$');
  return { values: keys.map((key) => (source as Record<string, unknown>)[key]), keys };
}
