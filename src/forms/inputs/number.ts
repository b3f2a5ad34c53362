import { codedError, describe } from '../../util/errors.ts';
import { isNumber } from '../../util/kinds.ts';
import { followLimit, refuseBadInput, type Field, type InputType } from './field.ts';
import { connectText } from './text.ts';

type Limit = () => number | undefined;

const isNumeric = (text: string): boolean => /^[+-]?(?:\d+(?:\.\d*)?|\.\d*)(?:e[+-]?\d+)?$/i.test(text.trim());

function toLimit(raw: unknown): number | undefined {
  const limit = isNumber(raw) ? raw : parseFloat(raw as string);
  return Number.isNaN(limit) ? undefined : limit;
}

/** Works on the numbers' decimal digits, where 0.3 is a multiple of 0.1 and size loses nothing. */
function isOnStep(value: number, base: number, step: number): boolean {
  if (![value, base, step].every(Number.isFinite) || !step) return false;
  const decimals = [value, base, step].map((number) => {
    const [mantissa, exponent] = number.toExponential().split('e');
    return {
      digits: BigInt(mantissa.replace('.', '')),
      power: Number(exponent) - (mantissa.split('.')[1]?.length ?? 0),
    };
  });
  const lowest = Math.min(...decimals.map(({ power }) => power));
  const [exactValue, exactBase, exactStep] = decimals.map(
    ({ digits, power }) => digits * 10n ** BigInt(power - lowest),
  );
  return (exactValue - exactBase) % exactStep === 0n;
}

function connectNumber(field: Field, errorKey: string): void {
  const { model } = field;
  refuseBadInput(field, errorKey);
  model.$parsers.push((text: string) => {
    if (model.$isEmpty(text)) return null;
    if (isNumeric(String(text))) return parseFloat(text);
    model.$$parserName = 'number';
    return undefined;
  });
  model.$formatters.push((value: unknown) => {
    if (model.$isEmpty(value)) return value;
    if (isNumber(value)) return String(value);
    throw codedError(
      'ngModel:numfmt',
      `A number input's model is ${describe(value)}`,
      DEV && 'Convert it to a number, or use type="text".',
    );
  });
  connectText(field);
}

function validateLimits(field: Field): void {
  const { model } = field;
  const check = (key: 'min' | 'max' | 'step', passes: (value: number, limit: number) => boolean): Limit | undefined => {
    const limit = followLimit(field, key, toLimit);
    if (limit)
      model.$validators[key] = (_, text) =>
        model.$isEmpty(text) || limit() === undefined || passes(Number(text), limit()!);
    return limit;
  };
  const min = check('min', (value, limit) => value >= limit);
  check('max', (value, limit) => value <= limit);
  check('step', (value, step) => isOnStep(value, min?.() ?? 0, step));
}

export const numberInput: InputType = (field) => {
  connectNumber(field, 'number');
  validateLimits(field);
};

/** The browser keeps a slider within its limits, so the model follows the slider and is never invalid. */
export const rangeInput: InputType = (field) => {
  const { element, attrs, model } = field;
  connectNumber(field, 'range');
  if (element[0].type !== 'range' || !model.$$hasNativeValidators) return validateLimits(field);

  const { $render: render } = model;
  model.$render = () => {
    render();
    model.$setViewValue(element.val());
  };

  for (const key of ['min', 'max', 'step']) {
    let raw = attrs[key];
    if (raw === undefined) continue;
    model.$validators[key] = key === 'step' ? () => !element[0].validity.stepMismatch : () => true;
    // An interpolated limit must be on the element before the first value is, or the browser would clamp that.
    element.attr(key, raw);
    attrs.$observe(key, (value: string) => {
      if (value === raw) return;
      raw = value;
      if (Number.isNaN(model.$modelValue)) return;
      if (key !== 'step' || model.$viewValue !== element.val()) model.$setViewValue(element.val());
      else model.$validate();
    });
  }
};
