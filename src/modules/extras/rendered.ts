import type { IDirective, IParseService } from 'angular';
import type { OnResult, Views } from './core.ts';

/** Evaluates an expression once the element's descendants have first rendered. */
export function renderedDirective($parse: IParseService, views: Views, onResult: OnResult): IDirective {
  return {
    restrict: 'A',
    compile(_template, attrs) {
      const expression = $parse(attrs.ngRendered);
      return (scope, $element) =>
        views.whenRendered($element[0], scope, () => onResult(expression(scope, { $element })));
    },
  };
}
