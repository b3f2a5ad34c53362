import type { Callable, Dictionary } from './types.ts';

/** The built-in kind of a value, such as 'Date'. Unlike `instanceof`, it holds across frames. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isUndefined = (value: unknown): value is undefined => value === undefined;
export const isDefined = (value: unknown): boolean => value !== undefined;
export const isObject = (value: unknown): value is Dictionary => typeof value === 'object' && value !== null;
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
export const isFunction = (value: unknown): value is Callable => typeof value === 'function';
export const isDate = (value: unknown): value is Date => isObject(value) && tagOf(value) === 'Date';
export const isValidDate = (value: unknown): value is Date => isDate(value) && !Number.isNaN(value.getTime());
export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === 'RegExp';
export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map';
export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set';

/** Also true of objects that merely inherit from an array, as pre-ES2015 subclasses do. */
export const isArray = (value: unknown): value is unknown[] => Array.isArray(value) || value instanceof Array;

export const isError = (value: unknown): value is Error =>
  value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));

export const isWindow = (value: unknown): boolean => isObject(value) && value.window === value;
export const isScope = (value: unknown): boolean => isObject(value) && Boolean(value.$evalAsync && value.$watch);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as Dictionary | undefined)?.then);

/** A DOM node, or a jqLite or jQuery list. */
export function isElement(value: unknown): boolean {
  const candidate = value as Dictionary | undefined;
  return Boolean(candidate && (candidate.nodeName || (candidate.prop && candidate.attr && candidate.find)));
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (isArray(value) || isString(value)) return true;
  if (!isObject(value) || isWindow(value) || !isNumber(value.length)) return false;
  // An empty list has no last index to tell it by, so DOM and jqLite lists are known by a method.
  return (value.length >= 0 && value.length - 1 in value) || isFunction(value.item) || isFunction(value.inheritedData);
}

export function hasCustomToString(value: object): boolean {
  return isFunction(value.toString) && value.toString !== Object.prototype.toString;
}

/** Strict equality, except that NaN equals itself. */
export const isSame = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);
