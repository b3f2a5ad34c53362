// What both back ends call while an expression runs.
import { codedError } from '../util/errors.ts';
import { isSharedPrototype } from '../util/extend.ts';
import { isFunction, isObject } from '../util/kinds.ts';
import type { Callable, Dictionary } from '../util/types.ts';
import type { Node } from './ast.ts';

export type Filter = Callable & {
  $stateful?: boolean;
  /** One more input of the filter, which is cheap to read and changes when its results do. ngExtras' locale uses it. */
  $$revision?: () => unknown;
  /** Whether the filter gets the scope as `this`. */
  $$withScope?: boolean;
};
export type FilterLookup = (name: string) => Filter;

/** `supplied` is the value of the tree's `Supplied` nodes. */
export type Evaluate = (scope?: unknown, locals?: unknown, supplied?: unknown) => unknown;

export type BackEnd = (node: Node, filters: FilterLookup) => Evaluate;

/** `+`, where an undefined side counts as absent. */
export function add(left: unknown, right: unknown): unknown {
  if (left === undefined) return right;
  return right === undefined ? left : (left as number) + (right as number);
}

/** An operand of `-`, or of a sign, where undefined counts as 0. */
export const orZero = (value: unknown): number => (value === undefined ? 0 : (value as number));

/** Every object inherits some, so `data[a][b] = c` could otherwise replace `Object.keys` or `toString.call`. */
const isNative = (target: Callable): boolean =>
  /^function \w+\(\) \{\s+\[native code\]/.test(Function.prototype.toString.call(target)) &&
  !target.name.startsWith('bound ');

/** Converted once, so that the key that was checked is the key that is written. */
function safeKey(target: unknown, key: unknown): string {
  const name = (isObject(key) || isFunction(key) ? String(key) : key) as string;
  if (
    name === '__proto__' ||
    (isFunction(target) && (name === 'prototype' || isNative(target))) ||
    isSharedPrototype(target)
  ) {
    throw codedError(
      '$parse:proto',
      `Refused to write '${String(name)}' through a prototype`,
      DEV && 'That would change every object that shares it. If the key comes from a user, keep the data in a Map.',
    );
  }
  return name;
}

export function write(target: unknown, key: unknown, value: unknown): unknown {
  return ((target as Dictionary)[safeKey(target, key)] = value);
}

/** One step along the path to an assignment, which creates the object if it is missing. */
export function reach(target: unknown, key: unknown): unknown {
  return ((target as Dictionary)[safeKey(target, key)] ??= {});
}
