import { equals } from '../../util/equals.ts';
import { codedError } from '../../util/errors.ts';
import { nextId } from '../../util/identity.ts';
import { trim } from '../../util/text.ts';
import type { Field, InputType } from './field.ts';

export const radioInput: InputType = ({ element, attrs, model }) => {
  const valueOf = (): unknown => (attrs.ngTrim?.trim() === 'false' ? attrs.value : trim(attrs.value));
  // The model groups the buttons, so each can have a name of its own.
  if (attrs.name === undefined) element.attr('name', nextId());
  element.on('change', (event) => element[0].checked && model.$setViewValue(valueOf(), event?.type));
  model.$render = () => void (element[0].checked = valueOf() === model.$viewValue);
  attrs.$observe('value', model.$render);
};

function constantOf({ attrs, parse, scope }: Field, key: string, fallback: boolean): unknown {
  if (attrs[key] === undefined) return fallback;
  const expression = parse(attrs[key]);
  if (expression.constant) return expression(scope);
  throw codedError(
    'ngModel:constexpr',
    `${key} must be a constant, not ${attrs[key]}`,
    DEV && `If that is text, put it in quotes.`,
  );
}

export const checkboxInput: InputType = (field) => {
  const { element, model } = field;
  const [whenChecked, whenNot] = [constantOf(field, 'ngTrueValue', true), constantOf(field, 'ngFalseValue', false)];
  element.on('change', (event) => model.$setViewValue(element[0].checked, event?.type));
  model.$render = () => void (element[0].checked = model.$viewValue as boolean);
  // `required` asks for a checked box.
  model.$isEmpty = (isChecked) => isChecked === false;
  model.$formatters.push((value: unknown) => equals(value, whenChecked));
  model.$parsers.push((isChecked: unknown) => (isChecked ? whenChecked : whenNot));
};
