// Turns an action's description into its method on the class, and its `$` method on instances.
import { readArguments, type Call } from './arguments.ts';
import { resourceError } from './errors.ts';
import { resolveDefaults } from './params.ts';
import { send } from './request.ts';
import { fillResult } from './result.ts';
import type { Action, Callback, Config, Options, Params, ResourceClass, Result, Services } from './types.ts';
import { buildUrl } from './url.ts';

/** What the actions of one class share. */
export interface Endpoint {
  Resource: ResourceClass;
  url: string;
  params?: Params | null;
  options: Options;
}

const NOT_FOR_HTTP = new Set(['params', 'isArray', 'interceptor', 'cancellable']);

const hasBody = ({ hasBody, method = '' }: Action): boolean =>
  typeof hasBody === 'boolean' ? hasBody : /^(?:post|put|patch)$/i.test(method);

const hasUnusableTimeout = ({ timeout }: Action): boolean => Boolean(timeout) && typeof timeout !== 'number';

function configure(action: Action, endpoint: Endpoint, { params, data }: Call): Config {
  const config: Config = {};
  for (const [name, value] of Object.entries(action)) {
    if (NOT_FOR_HTTP.has(name) || (name === 'timeout' && hasUnusableTimeout(action))) continue;
    // Interceptors write to a request's headers, which must not reach the next request.
    config[name] = angular.copy(value);
  }
  if (hasBody(action)) config.data = data;
  // Unlike a spread, `extend` leaves out the `$$hashKey` of an `ng-repeat` row that is passed as the parameters.
  const allParams = angular.extend(resolveDefaults({ ...endpoint.params, ...action.params }, data), params);
  return Object.assign(config, buildUrl(action.url || endpoint.url, allParams, endpoint.options.stripTrailingSlashes));
}

function checkShape(name: string, action: Action, reply: unknown, config: Config): void {
  if (Array.isArray(reply) === Boolean(action.isArray)) return;
  throw resourceError(
    'badcfg',
    DEV
      ? "Action '{0}' is set up for an {1}, but {3} {4} replied with an {2}. Change isArray, or use transformResponse."
      : '{0} {1} {2} {3} {4}',
    name,
    ...(action.isArray ? ['array', 'object'] : ['object', 'array']),
    config.method,
    config.url,
  );
}

export function addAction(name: string, action: Action, endpoint: Endpoint, services: Services): void {
  const { Resource } = endpoint;
  const { cancellable = endpoint.options.cancellable } = action;

  if (hasUnusableTimeout(action)) {
    services.$log.debug(
      `[$resource:timeout] ${name}` +
        (DEV ? ": this action's timeout is ignored, as it is not a number. To abort requests, set cancellable." : ''),
    );
  }

  Resource[name] = function (this: unknown, ...given: unknown[]): unknown {
    const call = readArguments(given, hasBody(action));
    const isOnInstance = this instanceof Resource;
    const result = (action.isArray ? [] : isOnInstance ? call.data : new Resource(call.data)) as Result;
    const config = configure(action, endpoint, call);

    function receive(reply: unknown): void {
      checkShape(name, action, reply, config);
      fillResult(result, reply, Resource);
    }

    const isCancellable = Boolean(cancellable) && !isOnInstance;
    const promise = send({ config, result, interceptor: action.interceptor, isCancellable, receive }, call, services);
    return isOnInstance ? promise : Object.assign(result, { $promise: promise, $resolved: false });
  };

  Resource.prototype[`$${name}`] = function (this: Result, ...given: unknown[]): unknown {
    const [params, onSuccess, onError] = typeof given[0] === 'function' ? [{}, ...given] : given;
    // Looked up now, so that a wrapper or a spy on the class's method sees calls on instances too.
    const outcome = (Resource[name] as Callback).call(this, params, this, onSuccess, onError) as Result;
    return outcome.$promise ?? outcome;
  };
}
