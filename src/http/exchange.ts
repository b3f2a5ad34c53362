// The stages that a request passes once the interceptors have had their say. Each may change the request, call the
// next stage or answer by itself, and change the answer on its way back.
import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import type { Cache } from '../browser/cache.ts';
import type { CookieReader } from '../browser/cookie-reader.ts';
import type { DigestHooks } from '../scope/probe.ts';
import type { Scope } from '../scope/types.ts';
import type { Sce } from '../security/sce.ts';
import { headerGetter } from './headers.ts';
import { isSuccess } from './transforms.ts';
import type { HttpBackend, HttpConfig, HttpDefaults, HttpResponse, Reply } from './types.ts';

/** What the stages of one app share. */
export interface HttpServices {
  q: Q;
  root: Scope;
  sce: Sce;
  hooks: DigestHooks;
  backend: HttpBackend;
  readCookies: CookieReader;
  timeout(): Timeout;
  defaults: HttpDefaults;
  defaultCache: Cache;
  xsrfOrigins: string[];
  pendingRequests(): HttpConfig[];
  /** Whether replies that arrive together share one digest. */
  isBatched(): boolean;
}

/** One request on its way. */
export interface Exchange {
  config: HttpConfig;
  services: HttpServices;
  /** What is really sent. The config keeps the address, data and timeout that the app gave. */
  url: string;
  body: unknown;
  timeout: HttpConfig['timeout'];
  /** Hears the reply at once. The answer may wait for a digest. */
  onArrival?(response: HttpResponse): void;
}

export type Answer = QPromise<HttpResponse>;
export type Stage = (request: Exchange, next: () => Answer) => Answer;

/** Fulfils for a status of success, and rejects for any other. */
export const judged = (q: Q, response: HttpResponse): Answer =>
  isSuccess(response.status) ? q.resolve(response) : q.reject(response);

export const responseOf = (
  config: HttpConfig,
  [status, data, headers, statusText, xhrStatus]: Reply,
): HttpResponse => ({
  data,
  status: status >= -1 ? status : 0,
  headers: headerGetter(headers),
  config,
  statusText,
  xhrStatus,
});
