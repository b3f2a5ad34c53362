// `ng-model`.
import type { Directive, Link } from '../compiler/types.ts';
import type { Injectable } from '../injector/types.ts';
import type { FormServices, Parent } from './control.ts';
import { stepsOf, type Model, type Steps } from './field.ts';
import { createModelController } from './model-controller.ts';
import { ModelOptions } from './model-options.ts';

type Required = [Model, Parent | null, { $options: ModelOptions } | null];

const pre: Link<Required> = (scope, _element, attrs, [model, form, options]) => {
  if (options) model.$options = options.$options;
  stepsOf(model).connect(model);
  (form ?? model.$$parentForm).$addControl(model);
  attrs.$observe('name', (name: string) => {
    if (name !== model.$name) model.$$parentForm.$$renameControl(model, name);
  });
  scope.$on('$destroy', () => model.$$parentForm.$removeControl(model));
};

const post: Link<Required> = (scope, element, _attrs, [model]) => {
  const { services, steps } = model.$$record.context();
  steps.listen(model);
  element.on('blur', () => {
    // The browser blurs a field that a digest removes or disables.
    if (!model.$touched) scope[services.root.$$phase ? '$evalAsync' : '$apply'](() => model.$setTouched());
  });
};

export function modelDirective(steps: Steps): Injectable {
  const create = (services: FormServices): Directive<Required> => ({
    restrict: 'A',
    // Before the other directives on the element, which add to the controller.
    priority: 1,
    require: ['ngModel', '^?form', '^?ngModelOptions'],
    controller: createModelController(services, steps),
    compile(template) {
      template.addClass('ng-pristine ng-untouched ng-valid');
      return { pre, post };
    },
  });
  return ['$$formServices', create];
}
