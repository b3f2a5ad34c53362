// Between a path in an address and what `$location.path()` gives.
import { decodeLeniently, encodeUriSegment } from '../util/url-encoding.ts';

/** What a decoded path does with an escaped slash: makes it a separator, keeps it, or keeps it and an escaped `%`. */
export type Escapes = 'none' | 'slashes' | 'exact';

export function decodePath(path: string, kept: Escapes): string {
  if (kept === 'none') return path.split(/%2f/i).map(decodeLeniently).join('/');
  const special = kept === 'exact' ? /[%/]/g : /\//g;
  return path
    .split('/')
    .map((part) => decodeLeniently(part).replace(special, encodeURIComponent))
    .join('/');
}

export function encodePath(path: string, kept: Escapes): string {
  const special = kept === 'exact' ? /%2[5f]/gi : /%2F/g;
  return path
    .split('/')
    .map((part) => encodeUriSegment(part.replace(special, decodeURIComponent)))
    .join('/');
}
