// The addresses that the command keeps for itself, and the CDN addresses that it redirects there.
import { recognizeAddress } from './recognize.ts';

export const OWN_PATH = '/__gradian__/';
export const RELAY_SCRIPT = `${OWN_PATH}relay.js`;
export const RELAY_INBOX = `${OWN_PATH}messages`;
export const CDN_PATH = `${OWN_PATH}cdn/`;

/** The CDN's host and path stay at the end, so that a loader can still append `.js`. */
export const localAddress = (url: URL, origin: string) => origin + CDN_PATH + url.host + url.pathname;

/**
 * Redirects the CDN addresses that code names, as for RequireJS or `document.write`. Any string might look like one,
 * so only those with an AngularJS version count.
 */
export function redirectInCode(code: string, origin: string) {
  return code.replace(/(?<=["'`])(?:https?:)?\/\/[\w.-][\w.:@^~/-]{0,300}(?=[?"'`\\])/g, (address) => {
    const isOurs = recognizeAddress(address)?.version && /\/angular[^/@]{0,99}$/.test(address);
    return isOurs && URL.canParse(address, origin) ? localAddress(new URL(address, origin), origin) : address;
  });
}

/** Undefined if the path has a malformed escape. */
export function decodePath(path: string) {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}
