// The `$route` service: turns changes of address into visits, and announces their progress.
import type { IAngularEvent, ILocationService, IRootScopeService } from 'angular';
import { routeError } from './errors.ts';
import { loadLocals, type LocalsServices } from './locals.ts';
import { askForRedirect, followRedirect, goToPath } from './redirect.ts';
import { findRoute } from './table.ts';
import type { Params, RouteService, RouteTable, TaskCounter, Visit } from './types.ts';

export interface RouterServices extends LocalsServices {
  $browser: TaskCounter;
  $location: ILocationService;
  $rootScope: IRootScopeService;
  $routeParams: Params;
}

/** An update changes the current visit's parameters and keeps its view; a change replaces the visit. */
type Plan = { kind: 'update'; next: Visit } | { kind: 'change'; next?: Visit };

function keepsView(current: Visit, next: Visit): boolean {
  if (next.$$route !== current.$$route) return false;
  return !next.reloadOnUrl || (!next.reloadOnSearch && angular.equals(next.pathParams, current.pathParams));
}

export function createRouter(routes: RouteTable, services: RouterServices): RouteService {
  const { $browser, $injector, $location, $q, $rootScope, $routeParams } = services;
  const lookUp = (): Visit | undefined => findRoute(routes, $location);

  const $route: RouteService = {
    routes,
    reload() {
      $rootScope.$evalAsync(() => {
        const next = lookUp();
        if (mayChangeTo(next)) changeTo(next);
      });
    },
    updateParams(params) {
      const { current } = $route;
      if (!current?.$$route) {
        throw routeError(
          'norout',
          DEV ? 'updateParams() needs a matched route, and there is none. Wait for $routeChangeSuccess.' : '',
        );
      }
      goToPath($location, current, current.originalPath ?? '', angular.extend({}, current.params, params));
    },
  };

  function mayChangeTo(next: Visit | undefined): boolean {
    if (!next && !$route.current) return true;
    return !$rootScope.$broadcast('$routeChangeStart', next, $route.current).defaultPrevented;
  }

  function changeTo(next: Visit | undefined): void {
    const previous = $route.current;
    if (!next && !previous) return;
    $route.current = next;
    // A later visit overtakes this one. So does an app that assigns `$route.current` to keep its view.
    const isCurrent = (): boolean => $route.current === next;
    const announce = (): void => void $rootScope.$broadcast('$routeChangeSuccess', next, previous);

    const enter = (visit: Visit): unknown =>
      $q.resolve(askForRedirect(visit, $location, $injector)).then((url) => {
        if (!isCurrent() || followRedirect(visit, url, $location)) return undefined;
        return loadLocals(visit, services).then((locals) => {
          if (!isCurrent()) return;
          visit.locals = locals;
          angular.copy(visit.params, $routeParams);
          announce();
        });
      });

    $browser.$$incOutstandingRequestCount('$route');
    $q.resolve()
      .then(() => (next ? enter(next) : isCurrent() && announce()))
      .catch((reason) => isCurrent() && $rootScope.$broadcast('$routeChangeError', next, previous, reason))
      .finally(() => $browser.$$completeOutstandingRequest(angular.noop, '$route'));
  }

  function update(current: Visit, { params }: Visit): void {
    current.params = params;
    angular.copy(params, $routeParams);
    $rootScope.$broadcast('$routeUpdate', current);
  }

  let plan: Plan = { kind: 'change' };

  $rootScope.$on('$locationChangeStart', (event: IAngularEvent) => {
    const next = lookUp();
    const { current } = $route;
    plan = current && next && keepsView(current, next) ? { kind: 'update', next } : { kind: 'change', next };
    if (plan.kind === 'change' && !mayChangeTo(next)) event.preventDefault();
  });

  $rootScope.$on('$locationChangeSuccess', () => {
    if (plan.kind === 'update' && $route.current) update($route.current, plan.next);
    else changeTo(plan.next);
  });

  return $route;
}
