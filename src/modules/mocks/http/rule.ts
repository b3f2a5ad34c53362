import { angular } from '../host.ts';
import { isSameUrl, pathOf, queryParams, type Params } from './url.ts';

export interface Request {
  method: string;
  url: string;
  data: unknown;
  headers: unknown;
}

export type Reply = [status?: number, data?: unknown, headers?: unknown, statusText?: string, xhrStatus?: string];
export type Responder = (method: string, url: string, data: unknown, headers: unknown, params: Params) => Reply;

/** What a `when` or an `expect` asks of a request. A part left undefined accepts anything. */
export interface Criteria {
  method: string;
  url?: unknown;
  data?: unknown;
  headers?: unknown;
  /** Names for the captures in `url`. */
  keys?: (string | { name: string })[];
}

export interface Rule extends Criteria {
  responder?: Responder;
  passesThrough?: boolean;
}

/** A RegExp, or anything with its face. */
interface Pattern {
  test(value: unknown): boolean;
  exec?(text: string): ArrayLike<string | undefined> | null;
  lastIndex?: number;
}

const isPattern = (value: unknown): value is Pattern => typeof (value as Partial<Pattern> | null)?.test === 'function';

/** A global RegExp would otherwise go on from its last match, and miss every second request. */
function rewound(pattern: Pattern): Pattern {
  if (pattern.lastIndex) pattern.lastIndex = 0;
  return pattern;
}

/** Asks a pattern or a function about the value. Undefined when `wanted` is neither. */
function verdictOf(wanted: unknown, value: unknown): boolean | undefined {
  if (isPattern(wanted)) return Boolean(rewound(wanted).test(value));
  return typeof wanted === 'function' ? Boolean(wanted(value)) : undefined;
}

function isSameJson(wanted: unknown, body: unknown): boolean {
  const expected = angular.fromJson(angular.toJson(wanted));
  try {
    return angular.equals(expected, angular.fromJson(body as string));
  } catch (error) {
    // A body that is not JSON may yet suit another rule.
    if ((error as Error).name === 'SyntaxError') return false;
    throw error;
  }
}

export function acceptsTarget({ method, url }: Criteria, request: Request): boolean {
  if (method !== request.method) return false;
  return !url || (verdictOf(url, request.url) ?? isSameUrl(String(url), String(request.url)));
}

export function acceptsData({ data }: Criteria, request: Request): boolean {
  if (data === undefined || data === request.data) return true;
  const isJson = Boolean(data) && typeof data !== 'string';
  // oxlint-disable-next-line eqeqeq -- a body of 1 suits '1', and a missing one suits null
  return verdictOf(data, request.data) ?? (isJson ? isSameJson(data, request.data) : data == request.data);
}

export function acceptsHeaders({ headers }: Criteria, request: Request): boolean {
  if (headers === undefined) return true;
  return typeof headers === 'function' ? Boolean(headers(request.headers)) : angular.equals(headers, request.headers);
}

/** Unlike an expectation, a definition does not judge the body of a request that has none. */
export function definitionAccepts(definition: Criteria, request: Request): boolean {
  return (
    acceptsTarget(definition, request) &&
    (request.data === undefined || acceptsData(definition, request)) &&
    acceptsHeaders(definition, request)
  );
}

/** The query's parameters, and over them the named captures from the path. */
export function paramsOf({ url, keys }: Criteria, request: Request): Params {
  const match = keys && isPattern(url) ? rewound(url).exec?.(pathOf(request.url)) : undefined;
  const captures = (keys ?? [])
    .map((key, index) => [typeof key === 'string' ? key : key.name, match?.[index + 1]])
    .filter(([, value]) => value);
  return { ...queryParams(String(request.url)), ...Object.fromEntries(captures) };
}

/** Reads the arguments of `respond`: a function, or a reply whose status may be left out. */
export function toResponder(args: unknown[]): Responder {
  if (typeof args[0] === 'function') return args[0] as Responder;
  const [status, data, headers, statusText] = typeof args[0] === 'number' ? args : [200, ...args];
  return () => [status, data, headers, statusText, 'complete'] as Reply;
}
