// `ng-view` is two directives. The outer one swaps a copy of the element for each visit; the inner one fills the copy.
import type {
  IAnchorScrollService,
  IAugmentedJQuery,
  ICompileService,
  IControllerService,
  IDirective,
  IScope,
} from 'angular';
import type { Internals } from '../../hooks.ts';
import type { RouteService } from './types.ts';

interface Animation {
  /** Unlike `then`, this starts no digest. It reports `false` for a cancelled animation. */
  done(listener: (completed?: boolean) => void): void;
}

interface Animate {
  enter(element: IAugmentedJQuery, parent: null, after: IAugmentedJQuery): Animation;
  leave(element: IAugmentedJQuery): Animation;
  cancel(animation: Animation): void;
}

const CONTROLLER_KEY = '$ngControllerController';

export function viewSlotDirective(
  $route: RouteService,
  $anchorScroll: IAnchorScrollService,
  $animate: Animate,
): IDirective {
  return {
    restrict: 'ECA',
    priority: 400,
    terminal: true,
    transclude: 'element',
    link(scope, anchor, { autoscroll, onload }, _, transclude) {
      let shown: { element: IAugmentedJQuery; scope: IScope } | undefined;
      let leaving: Animation | undefined;

      function removeShown(): void {
        if (leaving) $animate.cancel(leaving);
        leaving = undefined;
        if (!shown) return;
        shown.scope.$destroy();
        const animation = (leaving = $animate.leave(shown.element));
        shown = undefined;
        animation.done((completed) => {
          if (completed !== false && leaving === animation) leaving = undefined;
        });
      }

      function scrollIfAsked(completed?: boolean): void {
        if (completed === false || autoscroll === undefined) return;
        if (!autoscroll || scope.$eval(autoscroll)) $anchorScroll();
      }

      function render(): void {
        const visit = $route.current;
        if (visit?.locals?.$template === undefined) return removeShown();

        const viewScope = scope.$new();
        const element = transclude!(viewScope, (copy) => {
          $animate.enter(copy!, null, shown?.element ?? anchor).done(scrollIfAsked);
          removeShown();
        });
        shown = { element, scope: viewScope };
        visit.scope = viewScope;
        viewScope.$emit('$viewContentLoaded');
        viewScope.$eval(onload ?? '');
      }

      scope.$on('$routeChangeSuccess', render);
      render();
    },
  };
}

export function viewContentDirective(
  $route: RouteService,
  $compile: ICompileService,
  $controller: IControllerService,
  injector: angular.auto.IInjectorService,
): IDirective {
  const internals = injector.has('$$internals') ? injector.get<Internals>('$$internals') : undefined;
  return {
    restrict: 'ECA',
    priority: -400,
    link(scope, element) {
      const { controller, controllerAs, resolveAs, locals = {} } = $route.current!;
      // A route's template is the app's own code, so it passes the Trusted Types policy. AngularJS's core has none.
      if (internals) internals.setTemplate(element, locals.$template ?? '');
      else element.html(locals.$template as string);
      const linkContent = $compile(element.contents());

      if (controller) {
        locals.$scope = scope;
        const instance: unknown = $controller(controller as string, locals);
        if (controllerAs) Object.assign(scope, { [controllerAs]: instance });
        element.data(CONTROLLER_KEY, instance);
        element.children().data(CONTROLLER_KEY, instance);
      }
      Object.assign(scope, { [resolveAs || '$resolve']: locals });
      linkContent(scope);
    },
  };
}
