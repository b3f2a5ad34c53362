import { sameItems } from './collections.ts';
import { equals } from './equals.ts';
import { codedError } from './errors.ts';
import { isArrayLike, isFunction, isMap, isObject, isSet } from './kinds.ts';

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

export const keysOf = (pairs: Pairs): unknown[] => [...pairs].map(([key]) => key);

const lastValues = new WeakMap<object, unknown[]>();

/** An iterable may make its items anew for each reading. One that equals the last in its place then counts as that. */
function steadyValuesOf(iterable: Iterable<unknown>): unknown[] {
  const last = lastValues.get(iterable);
  let values = [...iterable];
  if (last && !sameItems(values, last) && !sameItems(values, [...iterable]))
    values = values.map((value, index) => (equals(value, last[index]) ? last[index] : value));
  lastValues.set(iterable, values);
  return values.slice();
}

/** A collection's values. It is read on every digest, so something that can be read only once is refused. */
export function valuesOf(collection: Iterable<unknown>): unknown[] {
  if (isMap(collection)) return [...collection.values()];
  if (isKeyed(collection)) return [...collection].map(([, value]) => value);
  if (isSet(collection)) return [...collection];
  if ((collection[Symbol.iterator]() as unknown) !== collection) return steadyValuesOf(collection);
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
export function entriesOf(source: unknown, order?: (keys: string[]) => string[]): Entries {
  if (isKeyed(source)) return { values: valuesOf(source), keys: keysOf(source) };
  const values = listOf(source);
  return values ? { values } : propertiesOf(source, order);
}

/** An object's `$` keys are the framework's, and are left out. */
export function propertiesOf(source: unknown, order: (keys: string[]) => string[] = (keys) => keys): Entries {
  const keys = order(Object.keys(source ?? {}).filter((key) => key[0] !== '$'));
  return { values: keys.map((key) => (source as Record<string, unknown>)[key]), keys };
}
