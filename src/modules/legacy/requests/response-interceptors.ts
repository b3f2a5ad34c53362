import type { IHttpProvider, IPromise } from 'angular';
import type { Feature, Injector } from '../setup.ts';

type Wrap = (promise: IPromise<unknown>) => IPromise<unknown>;

/** An old interceptor is a function from promise to promise. It is given one that has just settled. */
const asInterceptor = (source: unknown) => (services: Injector) => {
  const wrap = angular.isString(source) ? services.get<Wrap>(source) : services.invoke<Wrap>(source as () => Wrap);
  const q = services.get('$q');
  return {
    response: (response: unknown) => wrap(q.resolve(response)),
    responseError: (response: unknown) => wrap(q.reject(response)),
  };
};

export const responseInterceptors: Feature = {
  advice: DEV && 'It uses $httpProvider.responseInterceptors. Add {response, responseError} to interceptors instead.',
  install({ injector, whenConfigured, relied }) {
    const http = injector.get<IHttpProvider & { responseInterceptors?: unknown[] }>('$httpProvider');
    whenConfigured(() => {
      const sources = http.responseInterceptors ?? [];
      if (sources.length) relied();
      // Responses pass the list from its end, and these came before all the others.
      for (const source of sources.slice().reverse())
        http.interceptors.push(['$injector', asInterceptor(source)] as never);
    });
    return (on) => {
      if (on) http.responseInterceptors ??= [];
      else delete http.responseInterceptors;
    };
  },
};
