// Tells which scripts are AngularJS's own, from their addresses and their text.
import { REPLACED_COMPANIONS, moduleNameOf } from './gradian-files.ts';

/** `name` is ours, such as `angular-route`. */
export type Swap = { kind: 'swap'; name: string; version?: string };
/** AngularJS mixed with other code. */
export type Bundle = { kind: 'bundle'; hasCore: boolean; version?: string };

const COMPANION = `-(?:${REPLACED_COMPANIONS.join('|')})`;
/** What follows a name in `angular-1.4.8.min.js` or `angular.min.3fa9c2d1.js`. */
const SUFFIX = String.raw`[._@-](?:min|v?\d[\da-f]{0,31}|[\da-f]{7,32}|(?:rc|beta)\d{0,2})`;
const FILE_NAME = new RegExp(String.raw`^angular(?:js)?(${COMPANION})?(?:${SUFFIX}){0,8}(?:\.js)?$`);
const OWN_SOURCE_MAP = new RegExp(String.raw`sourceMappingURL=(angular(?:${COMPANION})?)\.min\.js\.map\s{0,9}$`);
const BANNER = /^[ \t/*!]{0,9}(?:@license )?(?:AngularJS v|Gradian )(1\.\d{1,2}\.\d{1,3})/gm;

function nameOf(path: string) {
  const match = FILE_NAME.exec(path.slice(path.lastIndexOf('/') + 1).toLowerCase());
  return match ? `angular${match[1] ?? ''}` : undefined;
}

/** As in `/angularjs/1.4.8/`, `/angular@1.4/` or `angular-1.4.8.js`. The last one is nearest to the file. */
function versionIn(address: string) {
  const versions = address.matchAll(/angular[a-z.-]{0,16}[/@_.-][v^~]?(1\.\d{1,2}(?:\.\d{1,3})?)/gi);
  return [...versions].at(-1)?.[1];
}

/**
 * For a script whose text cannot be read: it is on a CDN, or was never installed.
 * @param address Without a query.
 */
export function recognizeAddress(address: string): Swap | undefined {
  // Error trackers ship their AngularJS adapters as plugins/angular.js.
  const name = !/\/plugins\/angular[^/]{0,99}$/.test(address) && nameOf(address);
  return name ? { kind: 'swap', name, version: versionIn(address) } : undefined;
}

/** A name is not enough: apps call their own files angular.js, and build steps join and rename the real ones. */
export function recognizeFile(path: string, text: string): Swap | Bundle | undefined {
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

/** A renamed file that begins with the licence banner, and ends as the original does, has had nothing added. */
function nameFromEnding(text: string, hasCore: boolean) {
  const ending = text.slice(-1000).trimEnd();
  const lastLine = ending.slice(ending.lastIndexOf('\n') + 1);
  const endsWithStyles = hasCore && lastLine.includes('ng-cloak') && !/\.module\(/.test(lastLine);
  return OWN_SOURCE_MAP.exec(ending)?.[1] ?? (endsWithStyles ? 'angular' : undefined);
}

function definesModule(text: string, name: string) {
  const moduleName = moduleNameOf(name.slice('angular-'.length));
  return new RegExp(String.raw`\.module\(["']${moduleName}["'],`).test(text);
}
