import type { Locale, NumberPattern } from './locale.ts';
import { isNumber, isString } from '../util/kinds.ts';

/** A number with more digits than this before the point is shown with an exponent. */
const MAX_WHOLE_DIGITS = 22;

/** A number's shortest decimal digits, and how many of them come before the point. */
function digitsOf(magnitude: number): [digits: string, wholeCount: number] {
  const [mantissa, exponent] = magnitude.toExponential().split('e');
  return [mantissa.replace('.', ''), Number(exponent) + 1];
}

/** Rounds the decimal digits, not the binary value, so that 1.005 goes up as people expect. */
function round(digits: string, wholeCount: number, decimals: number): [whole: string, fraction: string] {
  const keptCount = wholeCount + decimals;
  let kept = keptCount > 0 ? digits.slice(0, keptCount).padEnd(keptCount, '0') : '0';
  if (digits[keptCount] >= '5') kept = String(BigInt(kept) + 1n);
  if (decimals <= 0) return [Number(kept) ? kept + '0'.repeat(-decimals) : '0', ''];
  kept = kept.padStart(decimals + 1, '0');
  return [kept.slice(0, -decimals), kept.slice(-decimals)];
}

function grouped(whole: string, { gSize, lgSize }: NumberPattern, separator: string): string {
  const groups: string[] = [];
  for (let end = whole.length, size = lgSize; end > 0; end -= size, size = gSize) {
    if (!(size > 0)) size = end;
    groups.unshift(whole.slice(Math.max(0, end - size), end));
  }
  return groups.join(separator);
}

function formatNumber(
  value: unknown,
  pattern: NumberPattern,
  formats: Locale['NUMBER_FORMATS'],
  fractionSize: unknown,
): string {
  const number = isString(value) || isNumber(value) ? Number(value) : NaN;
  if (Number.isNaN(number)) return '';
  let text = '\u221E';
  let isNegative = number < 0;
  if (Number.isFinite(number)) {
    const [digits, size] = digitsOf(Math.abs(number));
    const wholeCount = size > MAX_WHOLE_DIGITS ? 1 : size;
    const natural = Math.min(Math.max(pattern.minFrac, digits.length - wholeCount), pattern.maxFrac);
    const [whole, fraction] = round(
      digits,
      wholeCount,
      fractionSize === undefined ? natural : Math.trunc(Number(fractionSize)) || 0,
    );
    isNegative &&= /[1-9]/.test(whole + fraction);
    text =
      grouped(whole, pattern, pattern.GROUP_SEP ?? formats.GROUP_SEP) +
      (fraction && (pattern.DECIMAL_SEP ?? formats.DECIMAL_SEP) + fraction) +
      (wholeCount < size ? `e+${size - 1}` : '');
  }
  return isNegative ? pattern.negPre + text + pattern.negSuf : pattern.posPre + text + pattern.posSuf;
}

// Both filters pass null and undefined through, so that a one-time binding goes on waiting.

export const numberFilter = [
  '$locale',
  (locale: Locale) =>
    (value: unknown, fractionSize?: unknown): unknown =>
      value == null
        ? value
        : formatNumber(value, locale.NUMBER_FORMATS.PATTERNS[0], locale.NUMBER_FORMATS, fractionSize),
];

export const currencyFilter = [
  '$locale',
  (locale: Locale) =>
    (amount: unknown, given?: unknown, fractionSize?: unknown): unknown => {
      if (amount == null) return amount;
      const formats = locale.NUMBER_FORMATS;
      const symbol = given ?? formats.CURRENCY_SYM;
      const pattern = formats.PATTERNS[1];
      const parts = formatNumber(
        amount,
        pattern,
        formats,
        fractionSize === undefined ? pattern.maxFrac : fractionSize,
      ).split('\u00A4');
      // With no symbol, the space that would have set it off goes too.
      const trimmed = (part: string, index: number): string => {
        const start = index ? part.trimStart() : part;
        return index < parts.length - 1 ? start.trimEnd() : start;
      };
      return (symbol ? parts : parts.map(trimmed)).join(String(symbol));
    },
];
