// The browser knows a server by this command's address, and the server knows itself by its own. What passes between
// them is translated, so that each sees only the name that it expects.
import type { IncomingHttpHeaders } from 'node:http';
import type { Mirror } from './addresses.ts';

/** These describe one connection, or one host, and are not passed on. */
const NOT_PASSED = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
  'alt-svc',
  'strict-transport-security',
];

export const passable = (headers: IncomingHttpHeaders): IncomingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_PASSED.includes(name)));

/** JSON may have written the slashes as `\/`. */
const OPENING_ADDRESS = /(?<=["'`=])(?:https?:)?(?:\\?\/){2}([\w.:@[\]-]{1,270})/gi;

/** Changes each address on a mirrored host that opens a string or an attribute. One within a sentence stays. */
export function localizeText(text: string, mirrors: Mirror[], origin: string): string {
  return text.replace(OPENING_ADDRESS, (address, named: string) => {
    const mirror = mirrors.find(([host]) => host === named.toLowerCase());
    return mirror ? origin + mirror[1] : address;
  });
}

/** The way back, for a query or a body, in which an address may be escaped. */
export function restoreText(text: string, origin: string, server: string): string {
  const restore = (whole: string, local: string, real: string): string =>
    // Port 808 is not the start of port 8080.
    whole.replaceAll(local, (_, at: number) => (/\d/.test(whole.charAt(at + local.length)) ? local : real));
  return restore(restore(text, origin, server), encodeURIComponent(origin), encodeURIComponent(server));
}

/**
 * Servers compare `Origin` and `Referer` with their own name, to refuse forged requests. Those of another site are
 * passed as they are, so that it is still refused.
 */
export function headersForServer(headers: IncomingHttpHeaders, origin: string, server: URL): Record<string, string> {
  const changed: Record<string, string> = { host: server.host };
  if (headers.origin === origin) changed.origin = server.origin;
  if (headers.referer?.startsWith(`${origin}/`)) changed.referer = server.origin + headers.referer.slice(origin.length);
  return changed;
}

/** @param hasPrefix Whether the browser's paths differ from the server's, so that a cookie's own would not match. */
export function cookieForBrowser(cookie: string, hasPrefix: boolean): string {
  const [pair, ...attributes] = cookie.split(';');
  // Not every browser keeps a Secure cookie from http://127.0.0.1, but none takes these kinds without the mark.
  const needsSecure = /^__(?:host|secure)-|; ?(?:samesite=none|partitioned)/i.test(cookie);
  const dropped = ['domain', hasPrefix && 'path', !needsSecure && 'secure'];
  const kept = attributes.filter((each) => !dropped.includes(each.split('=')[0].trim().toLowerCase()));
  return [pair, ...kept, ...(hasPrefix ? [' Path=/'] : [])].join(';');
}
