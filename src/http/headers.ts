import { createDictionary, setOwn } from '../util/collections.ts';
import { isFunction, isString } from '../util/kinds.ts';
import { splitAt, trim } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import type { HeaderGetter, HttpConfig, HttpDefaults } from './types.ts';

function parseHeaders(source: string | Dictionary | null | undefined): Dictionary {
  const pairs = isString(source) ? source.split('\n').map((line) => splitAt(line, ':')) : Object.entries(source ?? {});
  const headers = createDictionary();
  for (const [rawName, rawValue] of pairs) {
    const [name, value] = [rawName.trim().toLowerCase(), trim(rawValue)];
    if (name && (value !== undefined || !isString(source)))
      headers[name] = headers[name] ? `${headers[name]}, ${value}` : value;
  }
  return headers;
}

/** Gives one header by name, in any letter case, or all of them. */
export function headerGetter(source: string | Dictionary | null | undefined): HeaderGetter {
  let headers: Dictionary | undefined;
  return (name) => {
    headers ??= parseHeaders(source);
    return name ? (headers[name.toLowerCase()] ?? null) : headers;
  };
}

/** A request's own headers and the defaults that it leaves alone, with functions replaced by their results. */
export function requestHeaders(config: Partial<HttpConfig>, { headers: defaults }: HttpDefaults): Dictionary {
  const own = Object.entries(config.headers ?? {});
  const ownNames = own.map(([name]) => name.toLowerCase());
  const inherited = Object.entries({ ...defaults.common, ...defaults[config.method?.toLowerCase() as string] });
  const headers = {};
  const shownConfig = { ...config };
  for (const [name, source] of [...own, ...inherited.filter(([name]) => !ownNames.includes(name.toLowerCase()))]) {
    const value = isFunction(source) ? source(shownConfig) : source;
    if (value != null || !isFunction(source)) setOwn(headers, name, value);
  }
  return headers;
}
