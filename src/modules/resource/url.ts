// Fills a URL template in one pass, so that a value is never read as part of the template.
import { resourceError } from './errors.ts';
import type { Params } from './types.ts';

interface Placeholder {
  name: string;
  /** Stands first in a segment of the path. */
  opensSegment: boolean;
  /** The fixed text up to the next placeholder. */
  after: string;
}

interface Template {
  start: string;
  placeholders: Placeholder[];
  /** The names that stand in the value of a `key=value` pair. */
  queryValues: Set<string>;
}

/** The colons of an IPv6 host are not placeholders. */
const IPV6_ORIGIN = /^(?:https?:)?\/\/\[[^\]]*\]/;

/** An escaped colon, a placeholder or port, or a delimiter of the query. */
const TOKEN = /(\\:|:\w+|[?&=])/;

function parseTemplate(url: string): Template {
  const template: Template = { start: '', placeholders: [], queryValues: new Set() };
  let section: 'path' | 'key' | 'value' = 'path';

  for (const token of url.split(TOKEN)) {
    if (/^:\d*[a-z_]/i.test(token)) {
      const name = token.slice(1);
      if (name === 'hasOwnProperty') {
        throw resourceError('badname', DEV ? "A URL parameter cannot be called '{0}'. Rename it." : '{0}', name);
      }
      const before = template.placeholders.at(-1)?.after ?? template.start;
      template.placeholders.push({ name, opensSegment: section === 'path' && before.endsWith('/'), after: '' });
      if (section === 'value') template.queryValues.add(name);
      continue;
    }
    if (section === 'path' ? token === '?' : token === '&') section = 'key';
    else if (section === 'key' && token === '=') section = 'value';

    const text = token === '\\:' ? ':' : token;
    const last = template.placeholders.at(-1);
    if (last) last.after += text;
    else template.start += text;
  }
  return template;
}

function fill({ start, placeholders, queryValues }: Template, valueOf: (name: string) => string | undefined): string {
  const pieces = [start];
  for (const { name, opensSegment, after } of placeholders) {
    const value = valueOf(name);
    let text = after;
    if (value !== undefined) {
      const encoded = queryValues.has(name) ? angular.$$encodeUriQuery(value, true) : angular.$$encodeUriSegment(value);
      // The name `.env` is no suffix, so its dot is escaped as a template's would be.
      text = (opensSegment && value.startsWith('.') ? '\\' : '') + encoded + after;
    } else if (after.startsWith('/') && pieces.at(-1)!.endsWith('/')) {
      // A whole segment is missing, and one slash goes with it.
      text = after.slice(1);
    }
    if (text) pieces.push(text);
  }
  return pieces.join('');
}

/** In `/:a/:b`, an empty `a` must not make `b` the host. */
function withoutNewHost(url: string, source: string): string {
  const namesHost = source[source.indexOf('/') + 1] === '/';
  return namesHost ? url : url.replace(/^\/+/, '/');
}

/** A loop, because `/\/+$/` takes quadratic time on a run of slashes that is not at the end (CVE-2023-26117). */
function withoutTrailingSlashes(url: string): string {
  let end = url.length;
  while (url[end - 1] === '/') end--;
  return url.slice(0, end) || '/';
}

/** `/users/.json` becomes `/users.json`. A backslash before the dot keeps the slash. */
const joinSuffix = (url: string): string => url.replace(/\/(\.\w+(?:\?|$))/, '$1').replace(/\/(?:\\|%5C)\./g, '/.');

/** How many segments of the path are `.` or `..`. */
const countDotSegments = (url: string): number =>
  url.split(/[?#]/, 1)[0].match(/(?:^|\/)(?:\.|%2e){1,2}(?=\/|$)/gi)?.length ?? 0;

/** Browsers resolve such a segment however it is encoded, so the request would reach another resource. */
function assertStaysInPlace(url: string, source: string, withPlainValues: () => string): void {
  const count = countDotSegments(url);
  if (!count || count <= countDotSegments(withPlainValues())) return;
  throw resourceError(
    'badsegment',
    DEV ? "A value of '.' or '..' would turn {0} into {1}, which is another path. Check the value first." : '{0} {1}',
    source,
    url,
  );
}

/** The URL, and the parameters that had no place in it, if there are any. */
export function buildUrl(source: string, params: Params, stripsSlashes?: boolean): { url: string; params?: Params } {
  const origin = IPV6_ORIGIN.exec(source)?.[0] ?? '';
  const template = parseTemplate(source.slice(origin.length));
  const valueOf = (name: string): string | undefined =>
    Object.hasOwn(params, name) && params[name] != null ? String(params[name]) : undefined;

  function write(values: typeof valueOf): string {
    const filled = withoutNewHost(fill(template, values), source);
    return origin + joinSuffix(stripsSlashes ? withoutTrailingSlashes(filled) : filled);
  }
  const url = write(valueOf);
  assertStaysInPlace(url, source, () => write((name) => valueOf(name) && 'x'));

  // As in AngularJS, a parameter that is named like a group of the IPv6 host is not sent.
  const placed = new Set([...parseTemplate(origin).placeholders, ...template.placeholders].map(({ name }) => name));
  const rest = Object.entries(params).filter(([name]) => !placed.has(name));
  return rest.length ? { url, params: Object.fromEntries(rest) } : { url };
}
