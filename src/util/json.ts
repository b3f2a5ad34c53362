import { hasCustomToString, isArray, isDate, isNumber, isObject, isScope, isString, isWindow } from './kinds.ts';

/** Leaves out private `$$` keys, and names the objects that are too big to write out. */
export function jsonReplacer(key: string, value: unknown): unknown {
  if (key.startsWith('$$')) return undefined;
  if (!isObject(value)) return value;
  if (isWindow(value)) return '$WINDOW';
  if (value === (document as unknown)) return '$DOCUMENT';
  return isScope(value) ? '$SCOPE' : value;
}

export function toJson(value: unknown, pretty?: unknown): string | undefined {
  return JSON.stringify(value, jsonReplacer, isNumber(pretty) ? pretty : pretty ? 2 : undefined);
}

export function fromJson(json: unknown): unknown {
  return isString(json) ? JSON.parse(withoutByteOrderMark(json)) : json;
}

export const withoutByteOrderMark = (text: string): string => (text[0] === '\uFEFF' ? text.slice(1) : text);

/** The text that a binding shows for a value. */
export function stringify(value: unknown): string {
  if (isString(value)) return value;
  if (value == null) return '';
  if (typeof value !== 'object') return String(value);
  return hasCustomToString(value) && !isArray(value) && !isDate(value) ? value.toString() : toJson(value)!;
}
