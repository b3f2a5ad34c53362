import { toList } from '../util/collections.ts';
import { isKeyed } from '../util/iteration.ts';
import { toJson } from '../util/json.ts';
import { isArray, isDate, isFunction, isObject, isSet } from '../util/kinds.ts';
import { encodeUriQuery } from '../util/url-encoding.ts';
import type { ParamSerializer } from './types.ts';

function pair(key: string, value: unknown): string {
  const text = isDate(value) ? value.toISOString() : isObject(value) ? toJson(value) : value;
  return `${encodeUriQuery(key)}=${encodeUriQuery(text)}`;
}

/** `URLSearchParams`, `FormData` and a `Map` have no keys of their own. */
const pairsOf = (object: unknown): [string, unknown][] =>
  isKeyed(object) && !Object.keys(object).length
    ? [...object].map(([key, value]) => [String(key), value])
    : Object.entries(object || {});

const itemsOf = (value: unknown): unknown => (isSet(value) ? [...value] : value);

const sortedEntries = (object: unknown): [string, unknown][] =>
  pairsOf(object).sort(([a], [b]) => (a < b ? -1 : Number(a > b)));

/** `$httpParamSerializer`: an array repeats its key, and an object becomes JSON. */
export const serializeParams: ParamSerializer = (params) =>
  sortedEntries(params)
    .filter(([, value]) => value != null && !isFunction(value))
    .flatMap(([key, value]) => toList(itemsOf(value)).map((item) => pair(key, item)))
    .join('&');

function bracketed(key: string, given: unknown): string[] {
  const value = itemsOf(given);
  if (isArray(value)) return value.flatMap((item, index) => bracketed(`${key}[${isObject(item) ? index : ''}]`, item));
  if (isObject(value) && !isDate(value))
    return sortedEntries(value).flatMap(([name, item]) => bracketed(`${key}[${name}]`, item));
  return [pair(key, (isFunction(value) ? value() : value) ?? '')];
}

/** `$httpParamSerializerJQLike`: nested values get keys such as `a[b][]`, as with `jQuery.param`. */
export const serializeParamsLikeJQuery: ParamSerializer = (params) =>
  sortedEntries(params)
    .flatMap(([key, value]) => bracketed(key, value))
    .join('&');
