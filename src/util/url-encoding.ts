import { hasOwn, setOwn, toList } from './collections.ts';
import { splitAt } from './text.ts';
import type { Dictionary } from './types.ts';

/** Half of a surrogate pair has no encoding, and would throw. */
const encode = (text: unknown): string => encodeURIComponent(String(text).replace(/[\uD800-\uDFFF]/gu, '\uFFFD'));

/** Encodes a query's key or value, and leaves readable what RFC 3986 allows there. */
export function encodeUriQuery(text: unknown, percentEncodeSpaces?: boolean): string {
  const encoded = encode(text).replace(/%(?:40|3A|24|2C|3B)/g, decodeURIComponent);
  return percentEncodeSpaces ? encoded : encoded.replace(/%20/g, '+');
}

export function encodeUriSegment(text: unknown): string {
  return encodeUriQuery(text, true).replace(/%(?:26|3D|2B)/g, decodeURIComponent);
}

export function tryDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Decodes the escapes that are valid, and keeps the rest as they were typed. */
export function decodeLeniently(text: string): string {
  return tryDecode(text) ?? text.replace(/(?:%[\da-f]{2})+/gi, (run) => tryDecode(run) ?? run);
}

/** A key without `=` is `true`, and a repeated key gives an array. */
export function parseQuery(query: string): Dictionary {
  const values: Dictionary = {};
  for (const pair of query.replace(/\+/g, '%20').split('&')) {
    const [rawKey, rawValue] = splitAt(pair, '=');
    const key = tryDecode(rawKey);
    if (!pair || key === undefined) continue;
    const value = rawValue === undefined || tryDecode(rawValue);
    if (!hasOwn(values, key)) setOwn(values, key, value);
    else (values[key] = toList(values[key])).push(value);
  }
  return values;
}

export function formatQuery(values: Dictionary): string {
  const pair = (key: string, value: unknown): string =>
    encodeUriQuery(key, true) + (value === true ? '' : `=${encodeUriQuery(value, true)}`);
  return Object.entries(values)
    .flatMap(([key, value]) => toList(value).map((each) => pair(key, each)))
    .join('&');
}
