import { hasOwn, sameItems, toArray } from '../util/collections.ts';
import { copy } from '../util/copy.ts';
import { equals } from '../util/equals.ts';
import { isCollection, isKeyed, keysOf, valuesOf } from '../util/iteration.ts';
import { isArrayLike, isMap, isObject, isSame, isSet } from '../util/kinds.ts';
import type { Comparer } from './watcher.ts';

/** For `$watch(…, true)`. */
export const deepComparer: Comparer = { snapshot: (value) => copy(value), matches: equals };

/** For `$watchCollection`: sees items that are added, removed, replaced or moved. */
export const shallowComparer: Comparer = {
  snapshot(value) {
    if (!isObject(value)) return value;
    if (isArrayLike(value)) return toArray(value);
    if (!isCollection(value)) return { ...value };
    if (isMap(value)) return new Map(value);
    if (!isKeyed(value)) return isSet(value) ? new Set(value) : valuesOf(value);
    // Not a Map, since a key may come twice.
    const pairs = [...value];
    const entries = (): Iterable<unknown> => pairs.values();
    return { entries, [Symbol.iterator]: entries };
  },

  matches(value, snapshot) {
    if (!isObject(value) || !isObject(snapshot)) return isSame(value, snapshot);
    if (isArrayLike(value)) return Array.isArray(snapshot) && sameItems(value, snapshot);
    if (isCollection(value)) {
      const sameKeys = isKeyed(value)
        ? isKeyed(snapshot) && sameItems(keysOf(value), keysOf(snapshot))
        : !isKeyed(snapshot);
      return (
        sameKeys && Symbol.iterator in snapshot && sameItems(valuesOf(value), valuesOf(snapshot as Iterable<unknown>))
      );
    }
    const keys = Object.keys(value);
    return (
      !(Symbol.iterator in snapshot) &&
      keys.length === Object.keys(snapshot).length &&
      keys.every((key) => hasOwn(snapshot, key) && isSame(value[key], snapshot[key]))
    );
  },
};
