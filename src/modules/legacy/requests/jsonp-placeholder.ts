// `$http` refuses an address that names its own callback, and adds a parameter for it. So the placeholder travels
// through `$http` under another name, and is put back for the back end, without the added parameter.
import type { IHttpInterceptor, IRequestConfig } from 'angular';
import type { Feature, Injector } from '../setup.ts';
import { addInnerInterceptor } from './interceptors.ts';

type Backend = (method: string, url: string, ...rest: unknown[]) => unknown;

const PLACEHOLDER = 'JSON_CALLBACK';
const DISGUISE = 'NG_LEGACY_CALLBACK';
const ADDED = 'ngLegacyCallback';

const disguise = (value: unknown): unknown => (angular.isString(value) ? value.replace(PLACEHOLDER, DISGUISE) : value);

function createInterceptor(services: Injector): IHttpInterceptor {
  const originals = new WeakMap<object, IRequestConfig>();
  /** The app's interceptors and callbacks see the request as the app made it. */
  function undisguised<Response extends { config: IRequestConfig }>(response: Response): Response {
    const config = originals.get(response?.config);
    return config ? Object.assign(response, { config }) : response;
  }

  return {
    request(config) {
      if (config.method.toUpperCase() !== 'JSONP') return config;
      const sce = services.get('$sce');
      // The address is checked as the app gave it, so the disguise gains it no trust.
      const url = sce.trustAsResourceUrl(disguise(sce.getTrustedResourceUrl(config.url)));
      const params: Record<string, unknown> = {};
      angular.forEach(config.params, (value, key) => (params[key] = disguise(value)));
      const disguised = { ...config, url, params, jsonpCallbackParam: ADDED };
      originals.set(disguised, config);
      return disguised;
    },
    response: undisguised,
    responseError: (response) => services.get('$q').reject(undisguised(response)),
  };
}

export const jsonpPlaceholder: Feature = {
  advice: DEV && 'A JSONP address holds JSON_CALLBACK. Take that parameter out, and name it in jsonpCallbackParam.',
  install(setup) {
    addInnerInterceptor(setup, createInterceptor);

    function restore(url: string): string {
      setup.relied();
      return url.replace(new RegExp(`[?&]${ADDED}=${PLACEHOLDER}`), '').replace(DISGUISE, PLACEHOLDER);
    }

    // Late, since tests replace the back end.
    setup.whenConfigured(() =>
      setup.decorate<Backend>(
        '$httpBackend',
        (backend) =>
          new Proxy(backend, {
            apply: (target, self, [method, url, ...rest]: Parameters<Backend>) =>
              target.call(self, method, method.toUpperCase() === 'JSONP' ? restore(url) : url, ...rest),
          }),
      ),
    );
  },
};
