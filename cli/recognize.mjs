// Tells which scripts are AngularJS's own, from their addresses and their text.
import { REPLACED_COMPANIONS, moduleNameOf } from './gradian-files.mjs';

/** @typedef {{ kind: 'swap', name: string, version?: string }} Swap `name` is ours, such as `angular-route`. */
/** @typedef {{ kind: 'bundle', hasCore: boolean, version?: string }} Bundle AngularJS mixed with other code. */

const COMPANION = `-(?:${REPLACED_COMPANIONS.join('|')})`;
/** What follows a name in `angular-1.4.8.min.js` or `angular.min.3fa9c2d1.js`. */
const SUFFIX = String.raw`[._@-](?:min|v?\d[\da-f]{0,31}|[\da-f]{7,32}|(?:rc|beta)\d{0,2})`;
const FILE_NAME = new RegExp(String.raw`^angular(?:js)?(${COMPANION})?(?:${SUFFIX}){0,8}(?:\.js)?$`);
const OWN_SOURCE_MAP = new RegExp(String.raw`sourceMappingURL=(angular(?:${COMPANION})?)\.min\.js\.map\s{0,9}$`);
const BANNER = /^[ \t/*!]{0,9}(?:@license )?(?:AngularJS v|Gradian )(1\.\d{1,2}\.\d{1,3})/gm;

/** @param {string} path */
function nameOf(path) {
  const match = FILE_NAME.exec(path.slice(path.lastIndexOf('/') + 1).toLowerCase());
  return match ? `angular${match[1] ?? ''}` : undefined;
}

/**
 * As in `/angularjs/1.4.8/`, `/angular@1.4/` or `angular-1.4.8.js`. The last one is nearest to the file.
 * @param {string} address
 */
function versionIn(address) {
  const versions = address.matchAll(/angular[a-z.-]{0,16}[/@_.-][v^~]?(1\.\d{1,2}(?:\.\d{1,3})?)/gi);
  return [...versions].at(-1)?.[1];
}

/**
 * For a script whose text cannot be read: it is on a CDN, or was never installed.
 * @param {string} address Without a query.
 * @returns {Swap | undefined}
 */
export function recognizeAddress(address) {
  // Error trackers ship their AngularJS adapters as plugins/angular.js.
  const name = !/\/plugins\/angular[^/]{0,99}$/.test(address) && nameOf(address);
  return name ? { kind: 'swap', name, version: versionIn(address) } : undefined;
}

/**
 * A name is not enough: apps call their own files angular.js, and build steps join and rename the real ones.
 * @param {string} path
 * @param {string} text
 * @returns {Swap | Bundle | undefined}
 */
export function recognizeFile(path, text) {
  const banners = [...text.matchAll(BANNER)];
  const hasCore = text.includes('errors.angularjs.org') && text.includes('NG_DEFER_BOOTSTRAP');
  const version = banners[0]?.[1] ?? (hasCore ? /\bfull: ?["'](1\.\d+\.\d+)/.exec(text)?.[1] : undefined);
  const isOneFile = banners.length === 1 && banners[0].index < 20;
  const name = nameOf(path) ?? (isOneFile ? nameFromEnding(text, hasCore) : undefined);

  const isJoined = banners.length > 1 || (banners[0]?.index ?? 0) > 2000;
  const isItself = isOneFile || (name === 'angular' ? hasCore : name && definesModule(text, name));
  if (name && isItself && !isJoined) return { kind: 'swap', name, version: version ?? versionIn(path) };
  return hasCore || banners.length ? { kind: 'bundle', hasCore, version } : undefined;
}

/**
 * A renamed file that begins with the licence banner, and ends as the original does, has had nothing added.
 * @param {string} text
 * @param {boolean} hasCore
 */
function nameFromEnding(text, hasCore) {
  const ending = text.slice(-1000).trimEnd();
  const lastLine = ending.slice(ending.lastIndexOf('\n') + 1);
  const endsWithStyles = hasCore && lastLine.includes('ng-cloak') && !/\.module\(/.test(lastLine);
  return OWN_SOURCE_MAP.exec(ending)?.[1] ?? (endsWithStyles ? 'angular' : undefined);
}

/**
 * @param {string} text
 * @param {string} name
 */
function definesModule(text, name) {
  const moduleName = moduleNameOf(name.slice('angular-'.length));
  return new RegExp(String.raw`\.module\(["']${moduleName}["'],`).test(text);
}
