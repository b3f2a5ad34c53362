import type { IDirective, IScope } from 'angular';

export interface EnterAndLeave {
  enter(element: JQLite, parent: null, after: JQLite): unknown;
  leave(element: JQLite): unknown;
}

/** Replaces the element with a fresh copy whenever the expression changes, so that one leaves as the other enters. */
export function animateSwapDirective($animate: EnterAndLeave): IDirective {
  return {
    restrict: 'A',
    transclude: 'element',
    terminal: true,
    // Below ngIf, so that the two can share an element.
    priority: 550,
    link(scope, placeholder, attrs, _controller, transclude) {
      let shown: { element: JQLite; scope: IScope } | undefined;

      scope.$watchCollection(attrs.ngAnimateSwap || attrs.for, (value) => {
        if (shown) {
          $animate.leave(shown.element);
          shown.scope.$destroy();
          shown = undefined;
        }
        if (!value && value !== 0) return;
        transclude!((element, childScope) => {
          shown = { element: element!, scope: childScope! };
          $animate.enter(element!, null, placeholder);
        });
      });
    },
  };
}
