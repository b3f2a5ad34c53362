import { controllerKey } from '../../compiler/controllers.ts';
import type { Directive, Link } from '../../compiler/types.ts';
import type { Elements } from '../../dom/types.ts';
import type { Interpolate } from '../../expression/interpolate.ts';
import { shallowComparer } from '../../scope/comparers.ts';
import { noop } from '../../util/functions.ts';
import type { NgModelController } from '../model-controller.ts';
import { SelectController } from './controller.ts';

type Required = [SelectController, NgModelController | null];

const connect: Link<Required> = (scope, element, attrs, [select, model]) => {
  if (!model) {
    select.registerOption = noop;
    return;
  }
  select.ngModelCtrl = model;
  element.on('change', () => {
    select.removeUnknownOption();
    scope.$apply(() => model.$setViewValue(select.readValue()));
  });
  if (!attrs.multiple) return;

  select.multiple = true;
  model.$isEmpty = (value) => !value || (value as unknown[]).length === 0;
  // ng-model notices a new array, but not a change inside the same one.
  let list: unknown = NaN;
  let items: unknown;
  scope.$watch(() => {
    if (list === model.$viewValue && !shallowComparer.matches(list, items)) {
      items = shallowComparer.snapshot(list);
      model.$render();
    }
    list = model.$viewValue;
  });
};

/** Rendering starts only once the options are linked. */
const startRendering: Link<Required> = (_scope, _element, _attrs, [select, model]) => {
  if (model) model.$render = () => select.writeValue(model.$viewValue);
};

export const selectDirective = (): Directive<Required> => ({
  restrict: 'E',
  priority: 1,
  require: ['select', '?ngModel'],
  controller: SelectController,
  link: { pre: connect, post: startRendering },
});

export const optionDirective = [
  '$interpolate',
  (interpolate: Interpolate): Directive => ({
    restrict: 'E',
    priority: 100,
    compile(template, templateAttrs): Link {
      const { ngValue, value } = templateAttrs;
      const usesText = ngValue === undefined && value === undefined;
      const boundValue = ngValue === undefined && value !== undefined ? interpolate(value, true) : undefined;
      const boundText = usesText ? interpolate(template.text(), true) : undefined;
      if (usesText && !boundText) templateAttrs.$set('value', template.text());

      return (scope, element, attrs) => {
        // The option may be in an optgroup, or in a datalist and no select at all.
        const parent = element.parent();
        const select = (parent.data(controllerKey('select')) ?? parent.parent().data(controllerKey('select'))) as
          SelectController | undefined;
        select?.registerOption(scope, element as Elements<HTMLOptionElement>, attrs, boundValue, boundText);
      };
    },
  }),
];
