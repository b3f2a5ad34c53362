import type { IExceptionHandlerService, IHttpPromise, IHttpResponse } from 'angular';
import { legacyError } from '../errors.ts';
import type { Feature } from '../setup.ts';

type Send = (...args: unknown[]) => IHttpPromise<unknown>;

const SHORTCUTS = ['get', 'delete', 'head', 'jsonp', 'post', 'put', 'patch'] as const;

type Http = Send & Record<(typeof SHORTCUTS)[number], Send>;

/** Both methods return the request's own promise, so what a callback returns or throws changes nothing in a chain. */
function addCallbacks(
  promise: IHttpPromise<unknown>,
  onError: IExceptionHandlerService,
  relied: () => void,
): IHttpPromise<unknown> {
  const method = (name: 'success' | 'error') => (callback: unknown) => {
    if (!angular.isFunction(callback))
      throw legacyError('callback', DEV ? '.{0}() takes a function, not {1}.' : '{0} {1}', name, callback);
    relied();
    const call = (response: IHttpResponse<unknown>): void => {
      try {
        callback(response.data, response.status, response.headers, response.config);
      } catch (error) {
        onError(error as Error);
      }
    };
    // Without the noop, a failure that `.error` handles would be reported as unhandled on account of `.success`.
    if (name === 'success') promise.then(call, angular.noop);
    else promise.catch(call);
    return promise;
  };
  return Object.assign(promise, { success: method('success'), error: method('error') });
}

export const httpCallbacks: Feature = {
  advice: DEV && 'It calls .success or .error on a request. Use .then and .catch, which are given the whole response.',
  install: ({ decorate, relied }) =>
    decorate<Http>('$http', (http, services) => {
      const onError = services.get('$exceptionHandler');
      // A proxy shares `defaults`, `pendingRequests` and whatever other decorators have added.
      const extended = <Target extends Send>(send: Target): Target =>
        new Proxy(send, { apply: (target, self, args) => addCallbacks(target.apply(self, args), onError, relied) });
      for (const name of SHORTCUTS) http[name] = extended(http[name]);
      return extended(http);
    }),
};
