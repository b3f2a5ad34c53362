// ng-model, and the small directives that only add to its controller.
import type { Directive, Link } from '../compiler/types.ts';
import type { Scope } from '../scope/scope.ts';
import { isArray } from '../util/kinds.ts';
import type { FormController } from './form-controller.ts';
import { NgModelController } from './model-controller.ts';
import type { ModelOptionsController } from './model-options.ts';

type Required = [NgModelController, FormController | null, ModelOptionsController | null];

const register: Link<Required> = (scope, _element, attrs, [model, form, options]) => {
  if (options) model.$options = options.$options;
  model.$$initGetterSetters();
  (form ?? model.$$parentForm).$addControl(model);
  attrs.$observe('name', (name: string) => name === model.$name || model.$$parentForm.$$renameControl(model, name));
  scope.$on('$destroy', () => model.$$parentForm.$removeControl(model));
};

export const modelDirective = [
  '$rootScope',
  (root: Scope): Directive<Required> => {
    const listen: Link<Required> = (scope, element, _attrs, [model]) => {
      model.$$listenForUpdates();
      element.on('blur', () => {
        if (!model.$touched) scope[root.$$phase ? '$evalAsync' : '$apply'](() => model.$setTouched());
      });
    };
    return {
      restrict: 'A',
      // Before the input directives, which need the options.
      priority: 1,
      require: ['ngModel', '^?form', '^?ngModelOptions'],
      controller: NgModelController,
      compile(element) {
        element.addClass('ng-pristine ng-untouched ng-valid');
        return { pre: register, post: listen };
      },
    };
  },
];

export const changeDirective = (): Directive<NgModelController> => ({
  restrict: 'A',
  require: 'ngModel',
  link(scope, _element, attrs, model) {
    model.$viewChangeListeners.push(() => model.$$services.onResult(scope.$eval(attrs.ngChange)));
  },
});

/** Converts between delimited text and an array. */
export const listDirective = (): Directive<NgModelController> => ({
  restrict: 'A',
  priority: 100,
  require: 'ngModel',
  link(_scope, _element, attrs, model) {
    const delimiter = attrs.ngList || ', ';
    const tidy = (text: string): string => (attrs.ngTrim === 'false' ? text : text.trim());
    model.$parsers.push((text?: string) =>
      text === undefined ? text : (text || '').split(tidy(delimiter)).filter(Boolean).map(tidy),
    );
    model.$formatters.push((items: unknown) => (isArray(items) ? items.join(delimiter) : undefined));
    model.$isEmpty = (value) => !(value as unknown[] | undefined)?.length;
  },
});

/** Gives an input or an option a value that need not be text. */
export const valueDirective = (): Directive => ({
  restrict: 'A',
  priority: 100,
  compile(_element, { ngValue }): Link {
    const isConstant = /^(?:true|false|\d+)$/.test(ngValue);
    return (scope, element, attrs) => {
      const show = (value: unknown): void => {
        // Once a person has typed in a field, its attribute no longer shows.
        element.prop('value', value ?? null);
        attrs.$set('value', value);
      };
      if (isConstant) show(scope.$eval(attrs.ngValue));
      else scope.$watch(attrs.ngValue, show);
    };
  },
});
