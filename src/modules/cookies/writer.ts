import type { ILogService } from 'angular';

export interface CookieOptions {
  path?: string;
  domain?: string;
  expires?: string | Date;
  secure?: boolean;
  samesite?: string;
  /** Keeps the cookie apart for each top-level site. Browsers refuse one that is not secure, so it implies that. */
  partitioned?: boolean;
}

/** Sets a cookie, or removes it when the value is `undefined`. */
export type CookieWriter = (name: string, value: string | undefined, options?: CookieOptions) => void;

/** The size, with name and attributes, from which a browser may refuse a cookie. */
const SIZE_LIMIT = 4096;

/** A path or domain may be taken from the address, where a semicolon would begin another attribute. */
const asOneAttribute = (value: string): string => String(value).replace(/;/g, '%3B');

/** AngularJS has no option for these, so apps append them to `samesite`. */
const APPENDED = /^ ?(?:partitioned|secure|priority=\w+) ?$/i;

const withAppended = (samesite: string): string =>
  String(samesite)
    .split(';')
    .reduce((text, part) => text + (!part || APPENDED.test(part) ? ';' : '%3B') + part);

function serialize(name: string, value: string, options: CookieOptions): string {
  const { path, domain, expires, secure, samesite, partitioned } = options;
  return [
    `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
    path && `path=${asOneAttribute(path)}`,
    domain && `domain=${asOneAttribute(domain)}`,
    expires && `expires=${(typeof expires === 'string' ? new Date(expires) : expires).toUTCString()}`,
    (secure || partitioned) && 'secure',
    samesite && `samesite=${withAppended(samesite)}`,
    partitioned && 'partitioned',
  ]
    .filter(Boolean)
    .join(';');
}

export function createCookieWriter(
  $document: ArrayLike<Document>,
  $log: ILogService,
  $browser: { baseHref(): string },
): CookieWriter {
  return (name, value, options) => {
    const { path = $browser.baseHref(), ...rest } = options ?? {};
    const cookie =
      value === undefined
        ? serialize(name, '', { ...rest, path, expires: new Date(0) })
        : serialize(name, value, { ...rest, path });

    if (cookie.length >= SIZE_LIMIT) {
      $log.warn(
        `[$cookies:size] '${name}', ${cookie.length} bytes` +
          (DEV ? `. A browser may drop a cookie of ${SIZE_LIMIT} bytes or more. Store less in it.` : ''),
      );
    }
    $document[0].cookie = cookie;
  };
}
