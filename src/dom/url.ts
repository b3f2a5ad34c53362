import { isFunction } from '../util/kinds.ts';

/** Many apps have a global `URL` of their own. A link then does the parsing, more slowly. */
const NativeUrl = isFunction(window.URL) && 'searchParams' in (window.URL.prototype ?? {}) ? window.URL : undefined;

export type Address = Pick<
  URL,
  'href' | 'origin' | 'protocol' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash'
>;

/** An address as the browser would read it from a link in this page, if it is one at all. */
export function resolveUrl(address: unknown): Address | undefined {
  try {
    if (NativeUrl) return new NativeUrl(String(address), document.baseURI);
  } catch {
    return undefined;
  }
  const link = document.createElement('a');
  link.href = String(address);
  return link.protocol === ':' ? undefined : link;
}

export const absoluteUrl = (address: unknown): string => resolveUrl(address)?.href ?? String(address);

/** Compares scheme and host, since `origin` is the same 'null' for every file and app scheme. */
export function isSameOrigin(url: Address | undefined, other: unknown): boolean {
  const origin = resolveUrl(other);
  return Boolean(url && origin && url.protocol === origin.protocol && url.host === origin.host);
}
