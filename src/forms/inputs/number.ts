import { codedError, describe } from '../../util/errors.ts';
import { isNumber } from '../../util/kinds.ts';
import { hasAttribute, type Codec, type Constraints, type Input } from './row.ts';
import { connectTyping } from './typing.ts';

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

export function numberCodec({ model }: Input): Codec {
  return {
    parse: (text) => (model.$isEmpty(text) ? null : isNumeric(String(text)) ? parseFloat(text as string) : undefined),
    format(value) {
      if (model.$isEmpty(value)) return value;
      if (isNumber(value)) return String(value);
      throw codedError(
        'ngModel:numfmt',
        `A number field cannot show ${describe(value)}`,
        DEV && 'Convert it to a number, or use type="text".',
      );
    },
  };
}

/** The limits hold for what was typed, whatever later parsers make of it. */
export function numberConstraints({ model }: Input): Constraints {
  return {
    applies: hasAttribute,
    read: toLimit,
    accepts(name, { min, max, step }, _modelValue, viewValue) {
      if (model.$isEmpty(viewValue)) return true;
      const value = Number(viewValue);
      return name === 'min' ? value >= min! : name === 'max' ? value <= max! : isOnStep(value, min ?? 0, step!);
    },
  };
}

/** A browser that has sliders keeps their value within the limits by itself, and the model follows. */
const isSlider = ({ model, element }: Input): boolean => model.$$record.hidesBadInput && element[0].type === 'range';

export function connectRange(input: Input): void {
  const { model, element, attrs } = input;
  connectTyping(input);
  if (!isSlider(input)) return;
  // A bound limit is not in the page yet, and the first value would be fitted to the default one.
  for (const name of ['min', 'max', 'step']) if (attrs[name] !== undefined) element.attr(name, attrs[name]);
  const render = model.$render;
  model.$render = () => {
    render();
    model.$setViewValue(element.val());
  };
}

export function rangeConstraints(input: Input): Constraints {
  const { model, element } = input;
  const plain: Constraints = { ...numberConstraints(input), applies: (name, attrs) => attrs[name] !== undefined };
  if (!isSlider(input)) return plain;
  return {
    ...plain,
    accepts: (name) => name !== 'step' || !element[0].validity.stepMismatch,
    onChange() {
      if (Number.isNaN(model.$modelValue)) return;
      if (element.val() === model.$viewValue) model.$validate();
      else model.$setViewValue(element.val());
    },
  };
}
