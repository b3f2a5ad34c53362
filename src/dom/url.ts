/** An address as the browser would read it from a link in this page, if it is one at all. */
export function resolveUrl(address: unknown): URL | undefined {
  try {
    return new URL(String(address), document.baseURI);
  } catch {
    return undefined;
  }
}

export const absoluteUrl = (address: unknown): string => resolveUrl(address)?.href ?? String(address);

/** Compares scheme and host, since `origin` is the same 'null' for every file and app scheme. */
export function isSameOrigin(url: URL | undefined, other: unknown): boolean {
  const origin = resolveUrl(other);
  return Boolean(url && origin && url.protocol === origin.protocol && url.host === origin.host);
}
