// `<select>`. Without `ng-model`, it is left to the browser.
import { withoutLifecycle } from '../../compiler/controllers.ts';
import type { Directive, Link } from '../../compiler/types.ts';
import { shallowComparer } from '../../scope/comparers.ts';
import type { Scope } from '../../scope/types.ts';
import { equals } from '../../util/equals.ts';
import { noop } from '../../util/functions.ts';
import type { Model } from '../field.ts';
import { SelectController } from './controller.ts';
import { markSelected } from './selection.ts';
import type { Select } from './types.ts';

type Required = [Select, Model | null];

/** The model's array may change in place, which `ngModel` does not see. */
function followItems(scope: Scope, model: Model): void {
  let list: unknown = NaN;
  let items: unknown;
  scope.$watch(() => {
    const { $viewValue: current } = model;
    if (current === list && !equals(items, current)) {
      items = shallowComparer.snapshot(current);
      model.$render();
    }
    list = current;
  });
}

const pre: Link<Required> = (scope, element, attrs, [select, model]) => {
  if (!model) return void (select.registerOption = noop);
  select.ngModelCtrl = model;
  element.on('change', () => {
    select.removeUnknownOption();
    markSelected(select);
    scope.$apply(() => model.$setViewValue(select.readValue()));
  });
  if (!attrs.multiple) return;
  select.multiple = true;
  model.$isEmpty = (value) => !value || (value as unknown[]).length === 0;
  followItems(scope, model);
};

/** Only now, so that nothing is rendered before the options have been linked. */
const post: Link<Required> = (_scope, _element, _attrs, [select, model]) => {
  if (model) model.$render = () => select.writeValue(model.$viewValue);
};

export const selectDirective = (): Directive<Required> => ({
  restrict: 'E',
  priority: 1,
  require: ['select', '?ngModel'],
  // An array, since decorators take the function from its end.
  controller: withoutLifecycle(['$element', '$scope', SelectController]),
  link: { pre, post },
});
