// The callbacks were steps of the promise's chain, beside the interceptors. So the action runs with neither, and both
// are added here, to what it gives.
import type { IPromise, IQService } from 'angular';
import type { Feature } from '../setup.ts';
import { changeResource, type Action, type Callback } from './resource.ts';

interface Response {
  resource: unknown;
  headers: unknown;
  status: unknown;
  statusText: unknown;
}

function splitArguments(args: unknown[]): [rest: unknown[], onSuccess?: Callback, onError?: Callback] {
  const first = args.length === 4 ? 2 : args.findIndex(angular.isFunction);
  return first < 0 ? [args] : [args.slice(0, first), args[first] as Callback, args[first + 1] as Callback];
}

function chained(
  send: Callback,
  { response, responseError }: NonNullable<Action['interceptor']>,
  q: IQService,
  relied: () => void,
): Callback {
  return function (this: unknown, ...args) {
    const [rest, onSuccess, onError] = splitArguments(args);

    function succeed(reply: Response): unknown {
      const value = response ? response(reply) : reply.resource;
      try {
        onSuccess?.(value, reply.headers, reply.status, reply.statusText);
      } catch (error) {
        relied();
        throw error;
      }
      if (onSuccess && angular.isFunction((value as IPromise<unknown>)?.then)) relied();
      return value;
    }

    function fail(reply: unknown): unknown {
      if (onError && responseError) relied();
      onError?.(reply);
      if (responseError) return responseError(reply);
      // The callback has dealt with it.
      if (onError) promise.catch(angular.noop);
      return q.reject(reply);
    }

    const result = send.apply(this, rest) as { $promise?: IPromise<Response> };
    const promise: IPromise<unknown> = (result.$promise ?? (result as IPromise<Response>)).then(succeed, fail);
    return result.$promise ? Object.assign(result, { $promise: promise }) : promise;
  };
}

export const resourceCallbacksInChain: Feature = {
  advice: DEV && "A resource's callback runs before its interceptor is done, or rejects $promise. Use $promise alone.",
  install: (setup) =>
    changeResource(setup, (resource, services) => (url, params, given, options) => {
      const { defaults } = setup.injector.get<{ defaults: { actions: typeof given } }>('$resourceProvider');
      const actions = Object.entries({ ...defaults.actions, ...given });
      const bare = actions.map(([name, action]) => {
        const interceptor = { ...action.interceptor, response: angular.identity, responseError: undefined };
        return [name, { ...action, interceptor }];
      });
      const made = resource(url, params, Object.fromEntries(bare), options);
      for (const [name, { interceptor = {} }] of actions)
        made[name] = chained(made[name], interceptor, services.get('$q'), setup.relied);
      return made;
    }),
};
