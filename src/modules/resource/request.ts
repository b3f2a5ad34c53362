// One request, from the action's interceptors through `$http` to the caller's callbacks.
import type { IPromise, IRequestConfig } from 'angular';
import type { Call } from './arguments.ts';
import type { Action, Config, Response, Result, Services } from './types.ts';

export interface Request {
  config: Config;
  result: Result;
  interceptor: Action['interceptor'];
  isCancellable: boolean;
  /** Takes a successful reply into the result. */
  receive(data: unknown): void;
}

interface Cancellation {
  cancel(reason?: unknown): void;
  release(): void;
}

/** `$http` takes one `timeout`, so a single promise stands for both the caller's wish and the time limit. */
function makeCancellable(config: Config, { $q, $timeout }: Services): Cancellation {
  const { promise, resolve } = $q.defer<unknown>();
  const timer = config.timeout ? $timeout(resolve, config.timeout as number) : undefined;
  config.timeout = promise;
  return { cancel: resolve, release: () => void (timer && $timeout.cancel(timer)) };
}

export function send(request: Request, { onSuccess, onError }: Call, services: Services): IPromise<unknown> {
  const { $http, $q } = services;
  const { config, result, interceptor } = request;
  const cancellation = request.isCancellable ? makeCancellable(config, services) : undefined;
  let response: Partial<Response> | undefined;

  /** A failure may be anything that an interceptor rejected with. */
  function remember(outcome: Response): void {
    if (angular.isObject(outcome)) Reflect.set(outcome, 'resource', result);
    response = outcome;
  }

  // A reply of the wrong shape is a fault in the action, and is not offered to `responseError`.
  function succeed(outcome: Response): unknown {
    if (outcome.data) request.receive(outcome.data);
    remember(outcome);
    return interceptor?.response ? interceptor.response.call(undefined, outcome) : result;
  }

  function fail(failure: Response): unknown {
    remember(failure);
    return (interceptor?.responseError ?? $q.reject)(failure);
  }

  function settle(): void {
    result.$resolved = true;
    if (!cancellation) return;
    cancellation.release();
    result.$cancelRequest = angular.noop;
  }

  const promise = $q
    .resolve<unknown>(config)
    .then(interceptor?.request)
    .catch(interceptor?.requestError)
    .then((intercepted) => $http(intercepted as IRequestConfig))
    .then(succeed, fail)
    .finally(settle);

  // The callbacks branch off the promise, so that they can neither break nor mend it.
  if (onSuccess || onError) {
    promise.then(
      (value) => void onSuccess?.(value, response?.headers, response?.status, response?.statusText),
      onError,
    );
  }
  if (cancellation) {
    result.$cancelRequest = (reason) => {
      // A rejection that the caller asked for is not an unhandled one.
      promise.catch(angular.noop);
      cancellation.cancel(reason);
    };
  }
  return promise;
}
