// Reads a locale's number patterns and plural rules from Intl.
import type { Locale, NumberFormats, NumberPattern } from '../types.ts';

type Part = Intl.NumberFormatPart;

/** Long enough to show both group sizes. */
const SAMPLE = 1234567890123.5;
const CURRENCY_PLACEHOLDER = '\u00A4';

const textOf = (parts: Part[], wanted: Part['type']): string => parts.find(({ type }) => type === wanted)?.value ?? '';

/** What stands before and after the digits. */
function affixesOf(parts: Part[]): [prefix: string, suffix: string] {
  const isDigits = ({ type }: Part): boolean => type === 'integer' || type === 'fraction';
  const texts = parts.map(({ type, value }) => (type === 'currency' ? CURRENCY_PLACEHOLDER : value));
  return [texts.slice(0, parts.findIndex(isDigits)).join(''), texts.slice(parts.findLastIndex(isDigits) + 1).join('')];
}

function patternOf(format: Intl.NumberFormat): NumberPattern {
  const parts = format.formatToParts(SAMPLE);
  const [posPre, posSuf] = affixesOf(parts);
  const [negPre, negSuf] = affixesOf(format.formatToParts(-SAMPLE));
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => value.length);
  const [gSize, lgSize] = sizes.length > 1 ? sizes.slice(-2) : [0, 0];
  const { minimumFractionDigits: minFrac = 0, maximumFractionDigits: maxFrac = 3 } = format.resolvedOptions();
  return { minInt: 1, minFrac, maxFrac, posPre, posSuf, negPre, negSuf, gSize, lgSize };
}

export function numberFormatsOf(tag: string, currency: string): NumberFormats {
  // The filters write ASCII digits, so they need the separators that go with those.
  const plain = new Intl.NumberFormat(tag, { numberingSystem: 'latn' });
  const money = new Intl.NumberFormat(tag, { numberingSystem: 'latn', style: 'currency', currency });
  const parts = plain.formatToParts(SAMPLE);
  return {
    DECIMAL_SEP: textOf(parts, 'decimal'),
    GROUP_SEP: textOf(parts, 'group'),
    CURRENCY_SYM: textOf(money.formatToParts(SAMPLE), 'currency'),
    PATTERNS: [patternOf(plain), patternOf(money)],
  };
}

export function pluralRuleOf(tag: string): Locale['pluralCat'] {
  const rules = new Map<number | undefined, Intl.PluralRules>();
  return (count, decimals) => {
    if (!rules.has(decimals)) {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      rules.set(decimals, new Intl.PluralRules(tag, digits));
    }
    return rules.get(decimals)!.select(count);
  };
}
