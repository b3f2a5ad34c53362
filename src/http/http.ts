import type { Injectable, Injector } from '../injector/types.ts';
import { codedError, describe } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isObject, isString } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { Browser } from '../browser/browser.ts';
import type { CacheFactory } from '../browser/cache.ts';
import type { QPromise } from '../async/promise.ts';
import { headerGetter, requestHeaders } from './headers.ts';
import { isSuccess, Sender, type SenderOptions } from './sender.ts';
import { parseJsonResponse, serializeJsonRequest, transform } from './transforms.ts';
import type { Http, HttpConfig, HttpDefaults, HttpResponse, ParamSerializer } from './types.ts';

type Interceptor = Partial<
  Record<'request' | 'requestError' | 'response' | 'responseError', (value: unknown) => unknown>
>;

function createDefaults(): HttpDefaults {
  const json = (): Record<string, string> => ({ 'Content-Type': 'application/json;charset=utf-8' });
  return {
    transformRequest: [serializeJsonRequest],
    transformResponse: [parseJsonResponse],
    headers: { common: { Accept: 'application/json, text/plain, */*' }, post: json(), put: json(), patch: json() },
    xsrfCookieName: 'XSRF-TOKEN',
    xsrfHeaderName: 'X-XSRF-TOKEN',
    paramSerializer: '$httpParamSerializer',
    jsonpCallbackParam: 'callback',
  };
}

function createHttp(options: SenderOptions, injector: Injector, sources: (string | Injectable)[]): Http {
  const { defaults, q, sce } = options;
  const browser = injector.get<Browser>('$browser');
  const sender = new Sender(options);
  const serializerOf = (source: unknown): ParamSerializer =>
    isString(source) ? injector.get(source) : (source as ParamSerializer);
  defaults.paramSerializer = serializerOf(defaults.paramSerializer);
  const interceptors = sources.map((source) =>
    isString(source) ? injector.get<Interceptor>(source) : injector.invoke<Interceptor>(source),
  );

  function complete(given: Partial<HttpConfig>): HttpConfig {
    if (!isObject(given) || !isString(sce.valueOf(given.url))) {
      throw codedError(
        '$http:badreq',
        `Not a request: ${describe(given)}`,
        DEV && 'Pass an object whose url is a string or a trusted value.',
      );
    }
    const { transformRequest, transformResponse, paramSerializer, jsonpCallbackParam } = defaults;
    const config = {
      method: 'get',
      transformRequest,
      transformResponse,
      paramSerializer,
      jsonpCallbackParam,
      ...given,
    };
    return Object.assign(config, {
      url: given.url,
      headers: requestHeaders(given, defaults),
      method: config.method?.toUpperCase() ?? 'GET',
      paramSerializer: serializerOf(config.paramSerializer),
    });
  }

  function exchange(config: HttpConfig): QPromise<HttpResponse> {
    const { headers } = config;
    const body = transform(config.data, headerGetter(headers), undefined, config.transformRequest);
    if (body === undefined)
      for (const name of Object.keys(headers)) if (/^content-type$/i.test(name)) delete headers[name];
    if (config.withCredentials === undefined && defaults.withCredentials !== undefined)
      config.withCredentials = defaults.withCredentials;

    const read = (raw: HttpResponse): HttpResponse | QPromise<never> => {
      const response = { ...raw, data: transform(raw.data, raw.headers, raw.status, config.transformResponse) };
      return isSuccess(raw.status) ? response : q.reject(response);
    };
    return sender.send(config, body).then<HttpResponse>(read, read);
  }

  function $http(given: Partial<HttpConfig>): QPromise {
    let chain: QPromise = q.resolve(complete(given));
    browser.$$incOutstandingRequestCount('$http');
    for (const { request, requestError } of interceptors) chain = chain.then(request, requestError);
    chain = (chain as QPromise<HttpConfig>).then(exchange);
    for (const { response, responseError } of interceptors.toReversed()) chain = chain.then(response, responseError);
    return chain.finally(() => browser.$$completeOutstandingRequest(noop, '$http'));
  }

  const shortcuts = [
    ...['get', 'delete', 'head', 'jsonp'].map((method) => [
      method,
      (url: unknown, config?: object) => $http({ ...config, method, url }),
    ]),
    ...['post', 'put', 'patch'].map((method) => [
      method,
      (url: unknown, data: unknown, config?: object) => $http({ ...config, method, url, data }),
    ]),
  ];
  return Object.assign($http, Object.fromEntries(shortcuts), { defaults, pendingRequests: sender.pending });
}

export function httpProvider() {
  const settings = { useApplyAsync: false };
  const defaults = createDefaults();
  const interceptors: (string | Injectable)[] = [];

  function create(injector: Injector): Http {
    const options: SenderOptions = {
      backend: injector.get('$httpBackend'),
      cookies: injector.get('$$cookieReader'),
      defaultCache: injector.get<CacheFactory>('$cacheFactory')('$http'),
      root: injector.get('$rootScope'),
      q: injector.get('$q'),
      sce: injector.get('$sce'),
      defaults,
      xsrfOrigins: [...provider.xsrfTrustedOrigins],
      batchesDigests: () => settings.useApplyAsync,
    };
    return createHttp(options, injector, interceptors);
  }

  const provider = {
    defaults,
    interceptors,
    xsrfTrustedOrigins: [] as string[],
    get xsrfWhitelistedOrigins(): string[] {
      return provider.xsrfTrustedOrigins;
    },
    set xsrfWhitelistedOrigins(origins: string[]) {
      provider.xsrfTrustedOrigins = origins;
    },
    $get: ['$injector', create] as Injectable,
  };
  return withAccessors(settings, provider);
}
