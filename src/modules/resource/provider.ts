import { addAction, type Endpoint } from './action.ts';
import { copyFields, toJSON } from './result.ts';
import type { Action, Options, Params, ResourceClass, Services } from './types.ts';

type Actions = Record<string, Action>;

interface ResourceProvider {
  defaults: Options & { actions: Actions };
  $get: unknown;
}

/** A plain function with an ordinary prototype, because apps subclass it with `Resource.call(this, data)`. */
function createClass(): ResourceClass {
  function Resource(this: object, data?: unknown): void {
    copyFields(data, this);
  }
  Resource.prototype.toJSON = toJSON;
  return Resource as typeof Resource & ResourceClass;
}

export function resourceProvider(): ResourceProvider {
  const createService = (services: Services) =>
    function $resource(url: string, params?: Params | null, actions?: Actions, options?: Options): ResourceClass {
      const { defaults } = provider;
      const endpoint: Endpoint = { Resource: createClass(), url, params, options: { ...defaults, ...options } };
      for (const [name, action] of Object.entries({ ...defaults.actions, ...actions })) {
        addAction(name, action, endpoint, services);
      }
      return endpoint.Resource;
    };

  const provider: ResourceProvider = {
    defaults: {
      stripTrailingSlashes: true,
      cancellable: false,
      actions: {
        get: { method: 'GET' },
        save: { method: 'POST' },
        query: { method: 'GET', isArray: true },
        remove: { method: 'DELETE' },
        delete: { method: 'DELETE' },
      },
    },
    $get: [
      '$http',
      '$log',
      '$q',
      '$timeout',
      ($http: Services['$http'], $log: Services['$log'], $q: Services['$q'], $timeout: Services['$timeout']) =>
        createService({ $http, $log, $q, $timeout }),
    ],
  };
  return provider;
}
