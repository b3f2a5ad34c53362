// Tells from its address alone whether a script on another host is AngularJS's. The command and the page both ask.
import { CDN_PATH } from './addresses.ts';
import { COMPANIONS, CORE, type Copy } from './packages.ts';

const NAMES = [CORE, ...COMPANIONS.map(({ name }) => name)];
/** Each part that follows a name in `angular-1.4.8.min.js`, `angular.min.3fa9c2d1.js` or `angular@^1.8`. */
const SUFFIX = /^(?:min|js|latest|[v^~]?\d[\da-f]{0,31}|[\da-f]{7,32}|(?:rc|beta)\d{0,2})$/;
const JSDELIVR = 'cdn.jsdelivr.net';

/** `angular-route` for `lib/angular-route.min.js`. */
export function packageNamedBy(path: string): string | undefined {
  const [last, folder = ''] = path.toLowerCase().split('/').reverse();
  // These hold adapters for AngularJS, such as an error tracker's plugins/angular.js, or `@uirouter/angularjs`.
  if (folder === 'plugins' || folder.startsWith('@')) return undefined;
  const file = last.replace(/^angularjs/, CORE);
  return NAMES.find((name) => {
    const [rest, ...suffixes] = file.slice(name.length).split(/[._@-]/);
    return file.startsWith(name) && !rest && suffixes.every((suffix) => SUFFIX.test(suffix));
  });
}

/** As in `/angularjs/1.4.8/`, `/angular@1.4/` or `angular-1.4.8.js`. The last one is nearest to the file. */
export function versionNamedBy(path: string): string | undefined {
  const versions = path.matchAll(/angular[a-z.-]{0,16}[/@_.-][v^~]?(1\.\d{1,2}(?:\.\d{1,3})?)/gi);
  return [...versions].at(-1)?.[1];
}

/** @param address A path, or a host and a path. */
export function copyAt(address: string): Copy | undefined {
  const path = address.replace(/%5e/gi, '^');
  const name = packageNamedBy(path);
  // A JSONP call may well end in /angular.
  const [file, folder] = path.toLowerCase().split('/').reverse();
  const isScript = file.endsWith('.js') || file.includes('@') || folder === 'unpkg.com' || folder === 'npm';
  return name && isScript ? { name, version: versionNamedBy(path) } : undefined;
}

/** The single files, each as a host and a path, that an address stands for. jsDelivr can join several. */
export function filesAt(address: string): string[] {
  const [host, form, ...rest] = address.split('/');
  const parts = rest.join('/').split(',');
  if (host === JSDELIVR && form === 'combine') return parts.map((part) => `${host}/${part}`);
  if (host !== JSDELIVR || form !== 'g') return [address];

  // The older form: /g/angularjs@1.4.8(angular.min.js+angular-route.min.js),lodash@4
  return parts.flatMap((part) => {
    const [project, files] = part.split(/[()]/);
    return files ? files.split('+').map((file) => `${host}/g/${project}/${file}`) : `${host}/g/${project}`;
  });
}

/** The inverse of `filesAt`, for one file. */
function addressOfFile(file: string): string {
  const [host, form, project, ...path] = file.split('/');
  return form === 'g' && path.length ? `${host}/g/${project}(${path.join('/')})` : file;
}

/**
 * What to load, in order, in place of a CDN's script. Other libraries that were joined to AngularJS still come from the
 * CDN. Undefined if the script has nothing to swap.
 */
export function redirectFromCdn(url: URL, origin: string): string[] | undefined {
  const address = url.host + url.pathname;
  const files = filesAt(address);
  if (files.every((file) => copyAt(file))) return [origin + CDN_PATH + address];
  if (!files.some((file) => copyAt(file))) return undefined;
  return files.map((file) => (copyAt(file) ? origin + CDN_PATH : `${url.protocol}//`) + addressOfFile(file));
}
