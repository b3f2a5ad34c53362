import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import type { Browser } from '../browser/browser.ts';
import type { CacheFactory } from '../browser/cache.ts';
import type { CookieReader } from '../browser/cookie-reader.ts';
import { absoluteUrl } from '../dom/url.ts';
import type { Injectable, Injector } from '../injector/types.ts';
import type { DigestHooks } from '../scope/probe.ts';
import type { Scope } from '../scope/types.ts';
import type { Sce } from '../security/sce.ts';
import { isString } from '../util/kinds.ts';
import { createHttp, type Interceptor } from './http.ts';
import { JSON_TYPE, parseJsonResponse, serializeJsonRequest } from './transforms.ts';
import type { Http, HttpBackend, HttpDefaults, ParamSerializer } from './types.ts';

const createDefaults = (): HttpDefaults => ({
  transformResponse: [parseJsonResponse],
  transformRequest: [serializeJsonRequest],
  headers: {
    common: { Accept: 'application/json, text/plain, */*' },
    post: { 'Content-Type': JSON_TYPE },
    put: { 'Content-Type': JSON_TYPE },
    patch: { 'Content-Type': JSON_TYPE },
  },
  xsrfCookieName: 'XSRF-TOKEN',
  xsrfHeaderName: 'X-XSRF-TOKEN',
  paramSerializer: '$httpParamSerializer',
  jsonpCallbackParam: 'callback',
});

export function httpProvider() {
  const defaults = createDefaults();
  const interceptors: (string | Injectable)[] = [];
  let isBatched = false;

  function create(injector: Injector): Http {
    const serializerOf = (source: unknown): ParamSerializer =>
      isString(source) ? injector.get(source) : (source as ParamSerializer);
    const browser = injector.get<Browser>('$browser');
    const services = {
      backend: injector.get<HttpBackend>('$httpBackend'),
      readCookies: injector.get<CookieReader>('$$cookieReader'),
      root: injector.get<Scope>('$rootScope'),
      q: injector.get<Q>('$q'),
      sce: injector.get<Sce>('$sce'),
      timeout: () => injector.get<Timeout>('$timeout'),
      hooks: injector.get<DigestHooks>('$$hooks'),
      defaults,
      defaultCache: injector.get<CacheFactory>('$cacheFactory')('$http'),
      xsrfOrigins: provider.xsrfTrustedOrigins.map(absoluteUrl),
      isBatched: () => isBatched,
    };
    defaults.paramSerializer = serializerOf(defaults.paramSerializer);
    const made = interceptors.map((each): Interceptor => (isString(each) ? injector.get(each) : injector.invoke(each)));
    return createHttp({ services, interceptors: made, browser, serializerOf });
  }

  const provider = {
    defaults,
    interceptors,
    xsrfTrustedOrigins: [] as string[],
    useApplyAsync: (value?: unknown): unknown =>
      value === undefined ? isBatched : ((isBatched = Boolean(value)), provider),
    $get: ['$injector', create],
  };
  return Object.defineProperty(provider, 'xsrfWhitelistedOrigins', {
    get: () => provider.xsrfTrustedOrigins,
    set(origins: string[]) {
      provider.xsrfTrustedOrigins = origins;
    },
  });
}
