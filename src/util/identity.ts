import { isFunction, isObject } from './kinds.ts';
import type { Dictionary } from './types.ts';

let lastId = 0;

export const nextId = (): number => ++lastId;

/** A text that stands for a value's identity. An object keeps it as `$$hashKey`, which libraries read and set. */
export function hashKey(value: unknown): string {
  if (!isObject(value) && !isFunction(value)) return `${typeof value}:${String(value)}`;
  const holder = value as Dictionary;
  const key = holder.$$hashKey;
  if (key) return (isFunction(key) ? key.call(holder) : key) as string;
  return Object.isExtensible(holder) ? (holder.$$hashKey = `${typeof value}:${nextId()}`) : frozenKey(holder);
}

const frozenKeys = new WeakMap<object, string>();

function frozenKey(value: object): string {
  if (!frozenKeys.has(value)) frozenKeys.set(value, `${typeof value}:${nextId()}`);
  return frozenKeys.get(value)!;
}

/** Runs `change` on `target`, which keeps its own identity whatever is copied into it. */
export function keepingHashKey<Target>(target: Target, change: () => void): Target {
  const holder = target as Dictionary;
  const key = holder.$$hashKey;
  change();
  if (key) holder.$$hashKey = key;
  else delete holder.$$hashKey;
  return target;
}
