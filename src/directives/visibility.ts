import type { Animator } from '../animate/animator.ts';
import { light } from '../compiler/link-marks.ts';
import type { Directive, Link } from '../compiler/types.ts';

/** This class keeps the element displayed while it animates. */
const OPTIONS = { tempClasses: 'ng-hide-animate' };

/** `ng-show` shows the element while the expression is truthy, and `ng-hide` while it is not. */
export function visibilityDirective(name: 'ngShow' | 'ngHide') {
  const hiddenWhen = name === 'ngHide';
  const create = (animator: Animator): Directive => ({
    restrict: 'A',
    multiElement: true,
    link: light<Link>((scope, element, attrs) => {
      // Read at link time: another directive's compile may have rewritten the expression.
      scope.$watch(attrs[name], (value) =>
        animator.toggleClass(element, 'ng-hide', Boolean(value) === hiddenWhen, OPTIONS),
      );
    }),
  });
  return ['$$animator', create];
}
