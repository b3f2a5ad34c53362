// Wires one row of the table to a field. Apps shift and splice `$parsers` and `$formatters`, so each keeps its place.
import { isObject } from '../../util/kinds.ts';
import { capitalize } from '../../util/text.ts';
import type { Constraints, Input, InputType, Limits } from './row.ts';

const LIMIT_NAMES = ['min', 'max', 'step'] as const;

export function wire(type: InputType, input: Input): void {
  const { model, element } = input;
  const field = model.$$record;
  const { badInputKey, parseKey = badInputKey, formats } = type;
  const failing = (key: string | undefined, value: unknown): unknown => {
    if (value === undefined && key) field.parseKey = key;
    return value;
  };

  if (badInputKey && (field.hidesBadInput = isObject(element[0].validity))) {
    model.$parsers.push((text: unknown) => {
      const { badInput, typeMismatch } = (element.prop('validity') ?? {}) as Partial<ValidityState>;
      return failing(badInputKey, badInput || typeMismatch ? undefined : text);
    });
  }
  const { parse, format } = type.codec?.(input) ?? {};
  if (parse) model.$parsers.push((text: unknown) => failing(parseKey, parse(text)));
  if (format) model.$formatters.push(format);
  type.connect(input);
  if (formats) {
    for (const key of Object.keys(formats)) {
      model.$validators[key] = (modelValue: unknown, viewValue: unknown) => {
        const value = modelValue || viewValue;
        return model.$isEmpty(value) || formats[key](String(value), input);
      };
    }
  }
  if (type.constraints) constrain(type.constraints(input), input);
}

function constrain({ applies, read, accepts, onChange }: Constraints, { model, scope, attrs, services }: Input): void {
  const limits: Limits = {};
  for (const name of LIMIT_NAMES) {
    if (!applies(name, attrs)) continue;
    // Knowing the limit before the first digest saves a second validation.
    let raw: unknown = attrs[name] || services.parse(attrs[`ng${capitalize(name)}`])(scope);
    limits[name] = read(raw);
    model.$validators[name] = (modelValue, viewValue) =>
      limits[name] === undefined || accepts(name, limits, modelValue, viewValue);
    attrs.$observe(name, (value: unknown) => {
      if (value === raw) return;
      limits[name] = read((raw = value));
      if (onChange) onChange();
      else model.$validate();
    });
  }
}
