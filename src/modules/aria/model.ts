// Describes an `ng-model` control: its role, its value and its validity.
import type { IAttributes, IAugmentedJQuery, IDirective, INgModelController, IScope } from 'angular';
import { isNativeControl, isOptedOut, makeFocusable, setIfMissing } from './elements.ts';
import type { Aria, Setting } from './provider.ts';

type Role = 'checkbox' | 'radio' | 'slider';

interface Control {
  scope: IScope;
  element: IAugmentedJQuery;
  attrs: IAttributes;
  model: INgModelController;
  /** Whether the setting is on, and the author has left the attribute to us. */
  manages(setting: Setting, attribute: string): boolean;
}

const LIMITS = [
  ['aria-valuemin', 'min', 'ngMin'],
  ['aria-valuemax', 'max', 'ngMax'],
];

function roleOf({ type, role }: IAttributes): Role | undefined {
  for (const toggle of ['checkbox', 'radio'] as const) {
    if ((type || role) === toggle || role === `menuitem${toggle}`) return toggle;
  }
  return type === 'range' || role === 'slider' || role === 'progressbar' ? 'slider' : undefined;
}

function describeChecked({ scope, element, attrs, model, manages }: Control, role: Role): void {
  if (!manages('ariaChecked', 'aria-checked')) return;
  const isChecked = (): boolean =>
    // oxlint-disable-next-line eqeqeq -- `value="1"` is text, and must match a model that holds the number
    role === 'radio' ? attrs.value == model.$viewValue : !model.$isEmpty(model.$viewValue);
  scope.$watch(
    () => model.$modelValue,
    () => element.attr('aria-checked', String(isChecked())),
  );
}

function describeRange({ scope, element, attrs, model, manages }: Control): void {
  for (const [attribute, name, boundName] of LIMITS) {
    if (manages('ariaValue', attribute) && (name in attrs || boundName in attrs)) {
      attrs.$observe<string>(name, (limit) => element.attr(attribute, limit!));
    }
  }
  if (!manages('ariaValue', 'aria-valuenow')) return;
  scope.$watch(
    () => model.$modelValue,
    (value) => element.attr('aria-valuenow', value),
  );
}

function describeRequired({ element, attrs, model, manages }: Control): void {
  // `ng-required` has a directive of its own.
  if ('ngRequired' in attrs || !model.$validators.required || !manages('ariaRequired', 'aria-required')) return;
  attrs.$observe('required', () => element.attr('aria-required', String(Boolean(attrs.required))));
}

function describeValidity({ scope, element, model, manages }: Control): void {
  const isHiddenInput = element[0].nodeName === 'INPUT' && element.attr('type') === 'hidden';
  if (isHiddenInput || !manages('ariaInvalid', 'aria-invalid')) return;
  scope.$watch(
    () => model.$invalid,
    (isInvalid) => element.attr('aria-invalid', String(Boolean(isInvalid))),
  );
}

export function modelDirective($aria: Aria): IDirective {
  return {
    restrict: 'A',
    require: 'ngModel',
    // Post-linking runs from low priority to high, so the control's own directives have set the model up by now.
    priority: 200,
    compile(_, templateAttrs) {
      if (isOptedOut(templateAttrs)) return undefined;
      const role = roleOf(templateAttrs);

      return (scope, element, attrs, model) => {
        const manages: Control['manages'] = (setting, attribute) => $aria.config(setting) && !element.attr(attribute);
        const control = { scope, element, attrs, model: model as INgModelController, manages };

        if (role === 'slider') describeRange(control);
        if (!isNativeControl(element[0])) {
          if (role) {
            setIfMissing(element, 'role', role);
            makeFocusable(element, $aria);
            if (role !== 'slider') describeChecked(control, role);
          }
          describeRequired(control);
        }
        describeValidity(control);
      };
    },
  };
}
