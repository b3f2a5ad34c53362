import type { CompilerHooks } from '../compiler/environment.ts';
import type { Directive } from '../compiler/types.ts';
import type { Model } from './field.ts';

/** `ng-change` runs when the field has written to the model, and not when the model changes by itself. */
export const changeDirective = [
  '$$hooks',
  (hooks: CompilerHooks): Directive<Model> => ({
    restrict: 'A',
    require: 'ngModel',
    link: (scope, _element, attrs, model) =>
      void model.$viewChangeListeners.push(() => hooks.onResult(scope.$eval(attrs.ngChange))),
  }),
];
