import { resolveUrl } from '../dom/url.ts';
import { setOwn } from '../util/collections.ts';
import { copy } from '../util/copy.ts';
import { codedError, describe } from '../util/errors.ts';
import { exposeMethods } from '../util/functions.ts';
import { isNumber, isObject, isString } from '../util/kinds.ts';
import { splitAt } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { decodeLeniently, encodeUriSegment, formatQuery, parseQuery } from '../util/url-encoding.ts';
import type { UrlMode } from './modes.ts';
import { decodePath, encodePath, type Escapes } from './paths.ts';

const DEFAULT_PORTS: Dictionary<number> = { http: 80, https: 443, ftp: 21 };

const escapesOf = ({ $$keepsEscapes, $$mode }: AppLocation): Escapes =>
  $$keepsEscapes ? 'exact' : $$mode().usesHistory ? 'slashes' : 'none';

/** `$location`. The `$$` fields are public because apps and routers read them. */
export class AppLocation {
  $$protocol: string;
  $$host: string;
  $$port: number | null;
  $$html5: boolean;
  $$path = '';
  $$search: Dictionary = {};
  $$hash = '';
  $$url = '';
  $$absUrl = '';
  $$state: unknown = undefined;
  $$replace = false;
  /** Whether the app has changed anything since the browser was last brought up to date. */
  $$urlUpdatedByLocation = false;
  /** Whether `%2F` and `%25` stay escaped in the path. */
  readonly $$keepsEscapes: boolean;
  /** Behind a function, so that copies of this object share it. */
  readonly $$mode: () => UrlMode;

  constructor(mode: UrlMode, page: string, keepsEscapes: boolean) {
    this.$$mode = () => mode;
    this.$$keepsEscapes = keepsEscapes;
    const url = resolveUrl(page);
    this.$$html5 = mode.ownsFragments;
    this.$$protocol = url?.protocol.slice(0, -1) ?? '';
    this.$$host = url?.hostname ?? '';
    this.$$port = Number(url?.port) || DEFAULT_PORTS[this.$$protocol] || null;
  }

  absUrl(): string {
    return this.$$absUrl;
  }

  protocol(): string {
    return this.$$protocol;
  }

  host(): string {
    return this.$$host;
  }

  port(): number | null {
    return this.$$port;
  }

  url(): string;
  url(url: string): this;
  url(url?: string): string | this {
    if (url === undefined) return this.$$url;
    const [beforeHash, hash] = splitAt(String(url), '#');
    const [path, query] = splitAt(beforeHash, '?');
    if (path || url === '') this.path(this.$$keepsEscapes ? decodePath(path, 'exact') : decodeLeniently(path));
    if (path || url === '' || query !== undefined) this.search(query ?? '');
    return this.hash(hash ?? '');
  }

  path(path?: unknown): string | this {
    if (path === undefined) return this.$$path;
    const text = String(path ?? '');
    this.$$path = text[0] === '/' ? text : `/${text}`;
    return this.$$compose();
  }

  search(...given: [search?: unknown, value?: unknown]): Dictionary | this {
    const [search, value] = given;
    if (!given.length) return this.$$search;
    if (given.length > 1) {
      if (value == null) delete this.$$search[search as string];
      else setOwn(this.$$search, String(search), value);
    } else if (isString(search) || isNumber(search)) {
      this.$$search = parseQuery(String(search));
    } else if (isObject(search)) {
      this.$$search = Object.fromEntries(Object.entries(copy(search, {})).filter(([, each]) => each != null));
    } else {
      throw codedError(
        '$location:isrcharg',
        `Not a search: ${describe(search)}`,
        DEV && 'Pass a string or an object; {} clears it.',
      );
    }
    return this.$$compose();
  }

  hash(): string;
  hash(hash: unknown): this;
  hash(hash?: unknown): string | this {
    if (hash === undefined) return this.$$hash;
    this.$$hash = String(hash ?? '');
    return this.$$compose();
  }

  state(...given: [state?: unknown]): unknown {
    if (!given.length) return this.$$state;
    if (!this.$$mode().usesHistory) {
      throw codedError(
        '$location:nostate',
        'History state needs HTML5 mode',
        DEV && 'Turn on $locationProvider.html5Mode.',
      );
    }
    this.$$state = given[0] ?? null;
    this.$$urlUpdatedByLocation = true;
    return this;
  }

  replace(): this {
    this.$$replace = true;
    return this;
  }

  $$compose(): this {
    const query = formatQuery(this.$$search);
    this.$$url =
      encodePath(this.$$path, escapesOf(this)) +
      (query && `?${query}`) +
      (this.$$hash && `#${encodeUriSegment(this.$$hash)}`);
    this.$$absUrl = this.$$normalizeUrl(this.$$url);
    this.$$urlUpdatedByLocation = true;
    return this;
  }

  /** The absolute address of one of the app's. */
  $$normalizeUrl(url: string): string {
    return this.$$mode().embed(url);
  }

  /** Takes on an absolute address. One that a person typed must not stop the app, so it is `mended` instead. */
  $$parse(absolute: string, mends?: boolean): void {
    const { usesHistory, extract } = this.$$mode();
    let appUrl = extract(absolute);
    if (/^\s*[\\/]{2}/.test(appUrl)) {
      // A browser would read the first segment as another host.
      if (!mends) throw codedError('$location:badpath', `A path cannot start with two slashes: ${appUrl}`);
      appUrl = appUrl.replace(/^[\s\\/]+/, '/');
    }
    const isBare = /^(?:[?#]|$)/.test(appUrl);
    // The browser's own parser resolves dot segments. The fixed start keeps the text from naming a host.
    const [beforeHash, hash = ''] = splitAt(appUrl.replace(/[\t\n\r]/g, '').trimEnd(), '#');
    const [path, search = ''] = splitAt(beforeHash, '?');
    const { pathname } = resolveUrl(`http://app/${path.replace(/^\//, '')}?`)!;
    this.$$path = isBare && !usesHistory ? '' : decodePath(pathname, escapesOf(this));
    this.$$search = parseQuery(search);
    this.$$hash = decodeLeniently(hash);
    this.$$compose();
  }

  /** Goes to a link's target if that is inside the app, and tells whether it was. */
  $$parseLinkUrl(href: string, asWritten?: string | null, mends?: boolean): boolean {
    if (this.$$mode().ownsFragments && asWritten?.[0] === '#') {
      this.hash(asWritten.slice(1));
      return true;
    }
    const target = this.$$mode().adopt(href);
    if (target) this.$$parse(target, mends);
    return Boolean(target);
  }
}

exposeMethods(AppLocation);
