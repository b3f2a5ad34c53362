import type { Dictionary } from '../util/types.ts';
import type { QPromise } from '../async/promise.ts';

export type HeaderGetter = (name?: string) => unknown;
export type Transform = (data: unknown, headers: HeaderGetter, status?: number) => unknown;
export type ParamSerializer = (params: unknown) => string;
export type EventHandlers = Dictionary<(event: Event) => void>;

interface SharedOptions {
  transformRequest?: Transform | Transform[];
  transformResponse?: Transform | Transform[];
  paramSerializer?: ParamSerializer | string;
  cache?: unknown;
  withCredentials?: boolean;
  xsrfCookieName?: string;
  xsrfHeaderName?: string;
  jsonpCallbackParam?: string;
}

export interface HttpDefaults extends SharedOptions {
  headers: Dictionary<Dictionary>;
}

export interface HttpConfig extends SharedOptions {
  method: string;
  url: unknown;
  headers: Dictionary;
  params?: unknown;
  data?: unknown;
  timeout?: number | QPromise;
  signal?: AbortSignal;
  responseType?: XMLHttpRequestResponseType;
  eventHandlers?: EventHandlers;
  uploadEventHandlers?: EventHandlers;
}

export interface HttpResponse {
  data: unknown;
  status: number;
  headers: HeaderGetter;
  config: HttpConfig;
  statusText: string;
  xhrStatus: string;
}

export interface Http {
  (config: Partial<HttpConfig>): QPromise<HttpResponse>;
  get(url: unknown, config?: Partial<HttpConfig>): QPromise<HttpResponse>;
  defaults: HttpDefaults;
}

/** What a back end reports, and what the cache keeps. */
export type Reply = [
  status: number,
  data: unknown,
  headers: string | Dictionary | null,
  statusText: string,
  xhrStatus: string,
];

export type HttpBackend = (
  method: string,
  url: string,
  body: unknown,
  done: (...reply: Reply) => void,
  headers?: Dictionary,
  timeout?: number | QPromise,
  withCredentials?: boolean,
  responseType?: XMLHttpRequestResponseType,
  eventHandlers?: EventHandlers,
  uploadEventHandlers?: EventHandlers,
) => void;
