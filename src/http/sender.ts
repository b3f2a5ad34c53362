import { isSameOrigin, resolveUrl } from '../dom/url.ts';
import type { Scope } from '../scope/scope.ts';
import type { Sce } from '../security/sce.ts';
import { hasOwn, remove } from '../util/collections.ts';
import { isArray, isObject, isString, isThenable } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';
import type { Cache } from '../browser/cache.ts';
import type { CookieReader } from '../browser/cookie-reader.ts';
import type { QPromise } from '../async/promise.ts';
import type { Deferred, Q } from '../async/q.ts';
import { headerGetter } from './headers.ts';
import { withCallbackParam } from './jsonp.ts';
import type {
  EventHandlers,
  HttpBackend,
  HttpConfig,
  HttpDefaults,
  HttpResponse,
  ParamSerializer,
  Reply,
} from './types.ts';

export interface SenderOptions {
  backend: HttpBackend;
  cookies: CookieReader;
  defaultCache: Cache;
  root: Scope;
  q: Q;
  sce: Sce;
  defaults: HttpDefaults;
  xsrfOrigins: string[];
  batchesDigests(): boolean;
}

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** Answers a prepared request from the cache or the back end. */
export class Sender {
  /** `$http.pendingRequests`. */
  readonly pending: HttpConfig[] = [];
  readonly #options: SenderOptions;

  constructor(options: SenderOptions) {
    this.#options = options;
  }

  send(config: HttpConfig, body: unknown): QPromise<HttpResponse> {
    const url = this.#addressOf(config);
    const deferred = this.#options.q.defer<HttpResponse>();
    const forget = (): void => remove(this.pending, config);
    this.pending.push(config);
    deferred.promise.then(forget, forget);

    const cache = this.#cacheFor(config);
    const known = cache?.get(url);
    const abort = (): void => settle(deferred, config, [-1, null, null, '', 'abort']);
    if (config.signal?.aborted) {
      abort();
    } else if (isThenable(known)) {
      const share = ({ status, data, headers, statusText, xhrStatus }: HttpResponse): void =>
        settle(deferred, config, [status, data, { ...(headers() as object) }, statusText, xhrStatus]);
      (known as PromiseLike<HttpResponse>).then(share, share);
      const stopListening = (): void => config.signal?.removeEventListener('abort', abort);
      config.signal?.addEventListener('abort', abort);
      deferred.promise.then(stopListening, stopListening);
    } else if (known !== undefined) {
      settle(deferred, config, isArray(known) ? (known as Reply) : [200, known, {}, 'OK', 'complete']);
    } else {
      cache?.put(url, deferred.promise);
      this.#fetch(url, config, body, (reply) => {
        if (isSuccess(reply[0])) cache?.put(url, reply.with(2, headerGetter(reply[2])()));
        else cache?.remove(url);
        this.#inDigest(() => settle(deferred, config, reply), true);
      });
    }
    return deferred.promise;
  }

  #addressOf({ method, url: source, params, paramSerializer, jsonpCallbackParam }: HttpConfig): string {
    const { sce } = this.#options;
    const isJsonp = method.toLowerCase() === 'jsonp';
    // A JSONP reply runs as a script.
    let url = isJsonp ? sce.getTrustedResourceUrl(source) : isString(source) ? source : (sce.valueOf(source) as string);
    const query = (paramSerializer as ParamSerializer)(params);
    if (query) url += (url.includes('?') ? '&' : '?') + query;
    return isJsonp ? withCallbackParam(url, jsonpCallbackParam!) : url;
  }

  #cacheFor({ method, cache }: HttpConfig): Cache | undefined {
    const { defaults, defaultCache } = this.#options;
    if (cache === false || !(cache || defaults.cache) || !['GET', 'JSONP'].includes(method)) return undefined;
    return ([cache, defaults.cache].find(isObject) as Cache | undefined) ?? defaultCache;
  }

  #fetch(url: string, config: HttpConfig, body: unknown, done: (reply: Reply) => void): void {
    const { backend } = this.#options;
    const [timeout, stopListening] = this.#cancellation(config);
    this.#addXsrfToken(config);
    backend(
      config.method,
      url,
      body,
      (...reply) => (stopListening?.(), done(reply)),
      config.headers,
      timeout,
      config.withCredentials,
      config.responseType,
      this.#digesting(config.eventHandlers),
      this.#digesting(config.uploadEventHandlers),
    );
  }

  /** Back ends, mock ones too, know only `timeout`. A signal reaches them as a promise in its place. */
  #cancellation({ signal, timeout }: HttpConfig): [HttpConfig['timeout'], Task?] {
    if (!signal) return [timeout];
    const { q, root } = this.#options;
    const { promise, resolve } = q.defer();
    const { host } = root.$$node.digest;
    const expire = (id: unknown): void => {
      promise.$$timeoutId = id;
      resolve();
    };
    const timer: unknown = (timeout as number) > 0 && host.defer(() => expire(timer), timeout as number);
    if (isThenable(timeout))
      timeout.then(
        () => expire((timeout as QPromise).$$timeoutId),
        () => {},
      );
    signal.addEventListener('abort', resolve);
    return [
      promise,
      () => {
        signal.removeEventListener('abort', resolve);
        if (timer !== false) host.defer.cancel(timer);
      },
    ];
  }

  #addXsrfToken({ url, headers, xsrfCookieName, xsrfHeaderName }: HttpConfig): void {
    const { cookies, defaults, xsrfOrigins } = this.#options;
    const target = resolveUrl(url);
    if (![location.href, ...xsrfOrigins].some((origin) => isSameOrigin(target, origin))) return;
    const [jar, name] = [cookies(), xsrfCookieName || defaults.xsrfCookieName!];
    if (hasOwn(jar, name) && jar[name]) headers[xsrfHeaderName || defaults.xsrfHeaderName!] = jar[name];
  }

  #digesting(handlers?: EventHandlers): EventHandlers | undefined {
    if (!handlers) return undefined;
    const entries = Object.entries(handlers);
    return Object.fromEntries(
      entries.map(([type, handler]) => [type, (event) => this.#inDigest(() => handler(event))]),
    );
  }

  #inDigest(task: Task, runsBeforeDigest?: boolean): void {
    const { root, batchesDigests } = this.#options;
    if (batchesDigests()) return root.$applyAsync(task);
    if (!root.$$phase && !runsBeforeDigest) return void root.$apply(task);
    task();
    if (!root.$$phase) root.$apply();
  }
}

function settle(deferred: Deferred, config: HttpConfig, [code, data, headers, statusText, xhrStatus]: Reply): void {
  const status = code >= -1 ? code : 0;
  const response: HttpResponse = { data, status, headers: headerGetter(headers), config, statusText, xhrStatus };
  if (isSuccess(status)) deferred.resolve(response);
  else deferred.reject(response);
}
