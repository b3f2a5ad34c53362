// Tells which scripts are AngularJS's own from their names, banners and endings, without the cost of parsing them.
import { packageNamedBy, versionNamedBy } from './cdn.ts';
import { COMPANIONS, CORE, type Copy } from './packages.ts';

/** One package and nothing else, or AngularJS mixed with other code. */
export type Recognized = ({ kind: 'swap' } & Copy) | { kind: 'bundle'; hasCore: boolean; version?: string };

const BANNER = /^[ \t/*!]{0,9}(?:@license )?(?:AngularJS v|Gradian )(1\.\d\d?\.\d\d?)/gm;
const OWN_SOURCE_MAP = /^\/\/[#@] sourceMappingURL=(angular[a-z.-]*)\.map$/;

/** The version in the first licence banner. */
export const bannerVersion = (text: string): string | undefined => [...text.matchAll(BANNER)][0]?.[1];

/** For a script's address without its query, or a package's name. */
export function recognizeAddress(address: string): Copy | undefined {
  const name = packageNamedBy(address);
  return name ? { name, version: versionNamedBy(address) } : undefined;
}

/** A name is not enough: apps call their own files angular.js, and build steps join and rename the real ones. */
export function recognizeFile(path: string, text: string): Recognized | undefined {
  const banners = [...text.matchAll(BANNER)];
  const hasCore = text.includes('errors.angularjs.org') && text.includes('NG_DEFER_BOOTSTRAP');
  const version = banners[0]?.[1] ?? (hasCore ? /full: ?["'](1\.\d\d?\.\d\d?)/.exec(text)?.[1] : undefined);
  const isOneFile = banners.length === 1 && banners[0].index < 20;
  const ending = isOneFile ? nameFromEnding(text, hasCore) : undefined;
  const name = packageNamedBy(path) ?? ending;

  // In an app that has switched already, Gradian may be the first of several joined files.
  const isFollowed = isOneFile && banners[0][0].includes('Gradian') && !ending;
  const isJoined = banners.length > 1 || (banners[0]?.index ?? 0) > 2000 || isFollowed;
  const isItself = isOneFile || (name === CORE ? hasCore : name && definesModule(text, name));
  if (name && isItself && !isJoined) return { kind: 'swap', name, version: version ?? versionNamedBy(path) };
  return hasCore || banners.length ? { kind: 'bundle', hasCore, version } : undefined;
}

/** A file that begins with the licence banner, and ends as the original does, has had nothing added. */
function nameFromEnding(text: string, hasCore: boolean): string | undefined {
  const ending = text.slice(-1000).trimEnd();
  const lastLine = ending.slice(ending.lastIndexOf('\n') + 1);
  const endsWithStyles = hasCore && lastLine.includes('ng-cloak') && !lastLine.includes('.module(');
  return packageNamedBy(OWN_SOURCE_MAP.exec(lastLine)?.[1] ?? '') ?? (endsWithStyles ? CORE : undefined);
}

function definesModule(text: string, name: string): boolean {
  const moduleName = COMPANIONS.find((companion) => companion.name === name)?.modules[0];
  return [`'`, `"`].some((quote) => text.includes(`.module(${quote}${moduleName}${quote},`));
}
