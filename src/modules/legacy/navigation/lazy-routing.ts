import { hasModern } from '../modules.ts';
import type { Feature } from '../setup.ts';

interface RouteProvider {
  eagerInstantiationEnabled(isEager: boolean): unknown;
}

export const lazyRouting: Feature = {
  advice: DEV && 'It has routes, and starts without $route. Call $routeProvider.eagerInstantiationEnabled(false).',
  install({ injector, decorate, whenConfigured, relied }) {
    whenConfigured(() => {
      if (!hasModern(injector, 'ngRoute')) return;
      injector.get<RouteProvider>('$routeProvider').eagerInstantiationEnabled(false);
      let isRouting = false;
      decorate('$route', () => void (isRouting = true));
      decorate<angular.IRootScopeService>('$rootScope', (root) => {
        const stop = root.$on('$locationChangeSuccess', () => {
          stop();
          if (!isRouting) relied();
        });
      });
    });
  },
};
