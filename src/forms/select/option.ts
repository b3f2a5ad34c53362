// `<option>` feeds its select's index, with a value that is fixed, bound by `{{ }}`, or given by `ng-value`.
import type { Attributes } from '../../compiler/attributes.ts';
import type { Directive, Link } from '../../compiler/types.ts';
import { readData } from '../../dom/library-data.ts';
import type { Interpolate, Interpolation } from '../../expression/interpolate.ts';
import type { Scope } from '../../scope/types.ts';
import { hashKey } from '../../util/identity.ts';
import type { OptionElement, Select } from './types.ts';

export function followOption(
  select: Select,
  scope: Scope,
  option: OptionElement,
  attrs: Attributes,
  boundValue?: Interpolation,
  boundText?: Interpolation,
): void {
  const { renderSoon, readSoon } = select.$$record;
  let entered: [value: unknown] | undefined;

  function enter(value: unknown): void {
    const takesSelectionAlong = entered && option[0].selected;
    if (entered) select.removeOption(entered[0]);
    if (attrs.$attr.ngValue) option.attr('value', hashKey(value));
    entered = [value];
    select.addOption(value, option);
    if (takesSelectionAlong) readSoon();
  }

  if (attrs.$attr.ngValue || boundValue) attrs.$observe('value', enter);
  else if (boundText) scope.$watch(boundText, (text) => (attrs.$set('value', text), enter(text)));
  else enter(attrs.value);

  // An option that cannot be chosen any more takes its value out of the model.
  attrs.$observe('disabled', (isDisabled: unknown) => {
    if (!isDisabled || !option[0].selected) return;
    if (select.multiple) return readSoon(true);
    select.ngModelCtrl.$setViewValue(null);
    select.ngModelCtrl.$render();
  });

  option.on('$destroy', () => {
    const [value] = entered ?? [attrs.value];
    const selection = select.readValue();
    select.removeOption(value);
    // In this order, so that an equal option which has taken its place keeps the model as it is.
    renderSoon();
    if (select.multiple ? (selection as unknown[] | null)?.includes(value) : selection === value) readSoon(true);
  });
}

function selectAround(option: Node): Select | undefined {
  const of = (node: Node | null | undefined): unknown => node && readData(node, '$selectController');
  // It may be in an <optgroup>.
  return (of(option.parentNode) || of(option.parentNode?.parentNode)) as Select | undefined;
}

export const optionDirective = [
  '$interpolate',
  (interpolate: Interpolate): Directive => ({
    restrict: 'E',
    priority: 100,
    compile(template, written): Link {
      const hasValue = written.ngValue !== undefined || written.value !== undefined;
      const boundValue = written.ngValue === undefined && hasValue ? interpolate(written.value, true) : undefined;
      const boundText = hasValue ? undefined : interpolate(template.text(), true);
      if (!hasValue && !boundText) written.$set('value', template.text());
      return (scope, option, attrs) =>
        selectAround(option[0])?.registerOption(scope, option as OptionElement, attrs, boundValue, boundText);
    },
  }),
];
