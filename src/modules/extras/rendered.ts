import type { IDirective, IParseService } from 'angular';
import type { Hooks, Internals } from '../../hooks.ts';

/** Evaluates an expression once the element's descendants have first rendered. */
export function renderedDirective($parse: IParseService, internals: Internals, hooks: Hooks): IDirective {
  return {
    restrict: 'A',
    compile(_template, attrs) {
      const expression = $parse(attrs.ngRendered);
      return (scope, $element) =>
        internals.whenRendered($element[0], scope, () => hooks.onResult(expression(scope, { $element })));
    },
  };
}
