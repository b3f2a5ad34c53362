// The addresses that the command keeps for itself.
export const OWN_PATH = '/__gradian__/';
export const RELAY_SCRIPT = `${OWN_PATH}relay.js`;
export const RELAY_INBOX = `${OWN_PATH}messages`;
/** Followed by a CDN's host and path. */
export const CDN_PATH = `${OWN_PATH}cdn/`;
/** Followed by a host that `--assets` names, and a path. */
export const ASSETS_PATH = `${OWN_PATH}assets/`;

/** Undefined if the path has a malformed escape. */
export function decodePath(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

export const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** A host that this server stands in for, and the local path at which it does. */
export type Mirror = [host: string, path: string];

/** The site itself, unlike a host of its assets, is stood in for in full, not for its scripts alone. */
export const isSiteMirror = ([, path]: Mirror): boolean => !path;

/** The local address of something on a mirrored host. */
export function mirrored(url: URL, mirrors: Mirror[], origin: string): string | undefined {
  const mirror = mirrors.find(([host]) => host === url.host);
  return mirror && origin + mirror[1] + url.pathname + url.search + url.hash;
}
