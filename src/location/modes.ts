// How the app's own address (path, search, hash) sits inside the browser's.
import { codedError } from '../util/errors.ts';
import { splitAt } from '../util/text.ts';

export interface UrlMode {
  /** Whether the app's path is the real one, by way of the History API. */
  usesHistory: boolean;
  /** Whether a link to `#x` sets the app's hash, and not its whole address. */
  ownsFragments: boolean;
  /** The app's part of an absolute address. */
  extract(absolute: string): string;
  embed(appUrl: string): string;
  /** The absolute address to go to for a link, if the link stays inside the app. */
  adopt(href: string): string | undefined;
}

export interface Bases {
  /** The page, or the `<base>`, such as `https://host/shop/index.html`. */
  page: string;
  /** Its folder, such as `https://host/shop/`. */
  folder: string;
  /** `#` and the hash prefix. */
  marker: string;
}

export const withoutFragment = (url: string): string => splitAt(url, '#')[0];

const after = (prefix: string, text: string | undefined): string | undefined =>
  text?.startsWith(prefix) ? text.slice(prefix.length) : undefined;

export function historyMode({ page, folder, marker }: Bases): UrlMode {
  return {
    usesHistory: true,
    ownsFragments: true,
    extract(absolute) {
      const rest = after(folder, absolute);
      if (rest !== undefined) return rest;
      throw codedError(
        '$location:ipthprfx',
        `${absolute} is outside the app's base, ${folder}`,
        DEV && "Check the page's <base href>.",
      );
    },
    embed: (appUrl) => folder + appUrl.slice(1),
    adopt(href) {
      // A hashbang address, from a bookmark say, becomes an ordinary one.
      const hashbang = after(marker, after(page, href));
      if (hashbang !== undefined) return folder + (after('/', hashbang) || hashbang);
      return href.startsWith(folder) ? href : `${href}/` === folder ? folder : undefined;
    },
  };
}

export function hashbangMode(bases: Bases): UrlMode {
  const { folder, marker } = bases;
  let { page } = bases;
  return {
    usesHistory: false,
    ownsFragments: false,
    extract(absolute) {
      const rest = after(page, absolute) || after(folder, absolute);
      if (rest?.[0] === '#') return after(marker, rest) ?? rest;
      // Other code has moved the page with pushState, and the app goes along.
      if (rest === undefined) page = absolute;
      return '';
    },
    embed: (appUrl) => page + (appUrl && marker + appUrl),
    adopt: (href) => (withoutFragment(href) === withoutFragment(page) ? href : undefined),
  };
}

/** HTML5 mode where there is no History API: the app's links are ordinary ones, and its addresses are hashbangs. */
export function fallbackMode({ page, folder, marker }: Bases): UrlMode {
  return {
    usesHistory: false,
    ownsFragments: true,
    extract(absolute) {
      const rest = after(page, absolute) || after(folder, absolute) || '';
      return after(marker, rest) ?? rest;
    },
    embed: (appUrl) => page + marker + appUrl,
    adopt(href) {
      if (page === withoutFragment(href)) return href;
      const rest = after(folder, href);
      return rest ? page + marker + rest : `${href}/` === folder ? folder : undefined;
    },
  };
}
