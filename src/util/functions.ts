import { isFunction } from './kinds.ts';
import type { Callable } from './types.ts';

export function noop(): undefined {}
noop.$inject = [] as string[];

export function identity<Value>(value: Value): Value {
  return value;
}
identity.$inject = [] as string[];

/** Unlike the native `bind`, this passes a non-function through and looks `apply` up at each call. */
export function bind(self: unknown, action: unknown, ...leading: unknown[]): unknown {
  if (!isFunction(action)) return action;
  // Not an arrow function: apps register the result as a service or a controller, which is called with `new`.
  return function (...rest) {
    return action.apply(self, [...leading, ...rest]);
  } satisfies Callable;
}

/** Calls `action`, and hands what it throws to `onError`. */
export function attempt(action: () => unknown, onError: (error: unknown) => void): void {
  try {
    action();
  } catch (error) {
    onError(error);
  }
}

const stock = new WeakSet<object>();

/** Marks a function as our own, so that a fast path can tell when something has taken its place. */
export function markStock<Value extends object>(value: Value): Value {
  stock.add(value);
  return value;
}

export const isStock = (value: object): boolean => stock.has(value);

/** The methods that a class itself declares. */
export const methodsOf = ({ prototype }: { prototype: object }): [string, Callable][] =>
  Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, { value }]) =>
    name !== 'constructor' && isFunction(value) ? [[name, value]] : [],
  );

/** Lets `for…in` find a class's methods, as mixins, `jQuery.extend` and mocking tools expect of AngularJS's objects. */
export function exposeMethods(type: { prototype: object }): void {
  for (const [name] of methodsOf(type)) Object.defineProperty(type.prototype, name, { enumerable: true });
}
