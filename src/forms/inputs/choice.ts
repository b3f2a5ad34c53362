// Checkboxes and radio buttons.
import { equals } from '../../util/equals.ts';
import { codedError } from '../../util/errors.ts';
import { nextId } from '../../util/identity.ts';
import { trim } from '../../util/text.ts';
import type { Codec, Input } from './row.ts';

export function connectRadio({ model, element, attrs }: Input): void {
  const valueOf = (): unknown => (attrs.ngTrim === 'false' ? attrs.value : trim(attrs.value));
  const render = (): void => void (element[0].checked = valueOf() === model.$viewValue);
  // The model groups the buttons. With no name at all, a browser may group them by itself.
  if (attrs.name === undefined) element.attr('name', nextId());
  element.on('change', (event) => void (element[0].checked && model.$setViewValue(valueOf(), event?.type)));
  model.$render = render;
  attrs.$observe('value', render);
}

export function connectCheckbox({ model, element }: Input): void {
  element.on('change', (event) => model.$setViewValue(element[0].checked, event?.type));
  model.$render = () => void (element[0].checked = model.$viewValue as boolean);
  model.$isEmpty = (value) => value === false;
}

function constantOf({ attrs, scope, services }: Input, name: string, fallback: boolean): unknown {
  if (attrs[name] === undefined) return fallback;
  const expression = services.parse(attrs[name]);
  if (expression.constant) return expression(scope);
  throw codedError('ngModel:constexpr', `${name} must be constant, not '${attrs[name]}'`, DEV && 'Put text in quotes.');
}

export function checkboxCodec(input: Input): Codec {
  const [on, off] = [constantOf(input, 'ngTrueValue', true), constantOf(input, 'ngFalseValue', false)];
  return { parse: (isChecked) => (isChecked ? on : off), format: (value) => equals(value, on) };
}
