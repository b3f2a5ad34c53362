import type { auto } from 'angular';
import { createRouter, type RouterServices } from './router.ts';
import { addRoute } from './table.ts';
import type { RouteDefinition, RouteTable } from './types.ts';

interface RouteProvider {
  caseInsensitiveMatch: boolean;
  when(path: string | null, definition: RouteDefinition): RouteProvider;
  otherwise(definition: string | RouteDefinition): RouteProvider;
  eagerInstantiationEnabled(enabled?: boolean): RouteProvider | boolean;
  $get: unknown;
}

export interface Startup {
  isEager: boolean;
}

const SERVICES = [
  '$rootScope',
  '$location',
  '$routeParams',
  '$q',
  '$injector',
  '$templateRequest',
  '$sce',
  '$browser',
] satisfies (keyof RouterServices)[];

export function routeProvider($provide: auto.IProvideService): RouteProvider {
  const routes: RouteTable = {};
  const startup: Startup = { isEager: true };
  // The module's run block cannot inject a provider.
  $provide.value('$$routeStartup', startup);

  // Apps extend a copy of the provider with a `when` of their own, and chain calls on that copy.
  const receiver = (caller?: Partial<RouteProvider>): RouteProvider =>
    caller?.when ? (caller as RouteProvider) : provider;

  const provider: RouteProvider = {
    caseInsensitiveMatch: false,
    when(path, definition) {
      addRoute(routes, path, definition, receiver(this).caseInsensitiveMatch ?? provider.caseInsensitiveMatch);
      return receiver(this);
    },
    otherwise(definition) {
      receiver(this).when(null, typeof definition === 'string' ? { redirectTo: definition } : definition);
      return receiver(this);
    },
    eagerInstantiationEnabled(enabled) {
      if (enabled === undefined) return startup.isEager;
      startup.isEager = enabled;
      return receiver(this);
    },
    $get: [
      ...SERVICES,
      (...values: unknown[]) => {
        const services: object = Object.fromEntries(SERVICES.map((name, index) => [name, values[index]]));
        return createRouter(routes, services as RouterServices);
      },
    ],
  };
  return provider;
}
