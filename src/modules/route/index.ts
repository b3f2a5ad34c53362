import type { auto } from 'angular';
import { routeProvider, type Startup } from './provider.ts';
import { viewContentDirective, viewSlotDirective } from './view.ts';

/** An `ng-view` in a template that loads late would create `$route` after the first address had been announced. */
function startRouting({ isEager }: Startup, $injector: auto.IInjectorService): void {
  if (isEager) $injector.get('$route');
}

angular
  .module('ngRoute', [])
  .info({ angularVersion: VERSION })
  .provider('$route', ['$provide', routeProvider])
  .factory('$routeParams', () => ({}))
  .directive('ngView', ['$route', '$anchorScroll', '$animate', viewSlotDirective])
  .directive('ngView', ['$route', '$compile', '$controller', '$injector', viewContentDirective])
  .run(['$$routeStartup', '$injector', startRouting]);
