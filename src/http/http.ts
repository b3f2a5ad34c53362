// `$http`. A config is completed at once. From the next digest on it passes inwards through the interceptors to the
// stages, and its answer passes outwards through the same interceptors.
import type { QPromise } from '../async/promise.ts';
import type { Browser } from '../browser/browser.ts';
import { codedError, describe } from '../util/errors.ts';
import { extend } from '../util/extend.ts';
import { noop } from '../util/functions.ts';
import { isObject, isString } from '../util/kinds.ts';
import { uppercase } from '../util/text.ts';
import type { Callable, Dictionary, SomeFunction } from '../util/types.ts';
import type { Answer, HttpServices } from './exchange.ts';
import { requestHeaders } from './headers.ts';
import { send } from './stages.ts';
import type { Http, HttpConfig, ParamSerializer } from './types.ts';

export type Interceptor = Partial<Record<'request' | 'requestError' | 'response' | 'responseError', Callable>>;

/** An interceptor gets the promise of a config, since it may also recover from the failure of one before it. */
function intercepted(
  interceptors: Interceptor[],
  incoming: QPromise,
  innermost: (config: HttpConfig) => Answer,
): QPromise {
  const from = (index: number, config: QPromise): QPromise => {
    if (index >= interceptors.length) return (config as QPromise<HttpConfig>).then(innermost);
    const { request, requestError, response, responseError } = interceptors[index];
    return from(index + 1, config.then(request, requestError)).then(response, responseError);
  };
  return from(0, incoming);
}

interface HttpOptions {
  services: Omit<HttpServices, 'pendingRequests'>;
  interceptors: Interceptor[];
  browser: Browser;
  serializerOf(source: unknown): ParamSerializer;
}

export function createHttp({ services: given, interceptors, browser, serializerOf }: HttpOptions): Http {
  const services: HttpServices = { ...given, pendingRequests: () => $http.pendingRequests };
  const { q, sce, defaults } = services;

  function completed(own: Partial<HttpConfig>): HttpConfig {
    if (!isObject(own as unknown) || !isString(sce.valueOf(own.url))) {
      throw codedError(
        '$http:badreq',
        `Not a request: ${describe(own)}`,
        DEV && 'Pass an object whose url is a string, or a value from $sce.trustAs.',
      );
    }
    const { transformRequest, transformResponse, paramSerializer, jsonpCallbackParam } = defaults;
    const inherited = { method: 'get', transformRequest, transformResponse, paramSerializer, jsonpCallbackParam };
    const config = extend(inherited, own) as HttpConfig;
    config.headers = requestHeaders(own, defaults);
    config.method = uppercase(config.method);
    config.paramSerializer = serializerOf(config.paramSerializer);
    return config;
  }

  function $http(own: Partial<HttpConfig>): Answer {
    const config = completed(own);
    browser.$$incOutstandingRequestCount('$http');
    const answer = intercepted(interceptors, q.resolve(config), (final) => send(final, services)) as Answer;
    return answer.finally(() => browser.$$completeOutstandingRequest(noop, '$http'));
  }

  const shortcuts: Dictionary<SomeFunction> = {};
  for (const method of ['get', 'delete', 'head', 'jsonp'])
    shortcuts[method] = (url: unknown, config?: object) => $http(extend({}, config, { method, url }));
  for (const method of ['post', 'put', 'patch'])
    shortcuts[method] = (url: unknown, data?: unknown, config?: object) =>
      $http(extend({}, config, { method, url, data }));

  $http.pendingRequests = [] as HttpConfig[];
  return Object.assign($http, shortcuts as Pick<Http, 'get'>, { defaults });
}
