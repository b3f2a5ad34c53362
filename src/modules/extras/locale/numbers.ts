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

const separatorsOf = (format: Intl.NumberFormat): Pick<NumberFormats, 'DECIMAL_SEP' | 'GROUP_SEP'> => {
  const parts = format.formatToParts(SAMPLE);
  return { DECIMAL_SEP: textOf(parts, 'decimal'), GROUP_SEP: textOf(parts, 'group') };
};

/** With no currency, money gets a bare `$`, as it does in the locale files for Latin America and the world. */
export function numberFormatsOf(tag: string, currency: string | undefined): NumberFormats {
  const unit: Intl.NumberFormatOptions = currency ? { currency } : { currency: 'USD', currencyDisplay: 'narrowSymbol' };
  // The filters write ASCII digits, so they need the separators that go with those.
  const plain = new Intl.NumberFormat(tag, { numberingSystem: 'latn' });
  const moneyOptions: Intl.NumberFormatOptions = { numberingSystem: 'latn', style: 'currency', ...unit };
  const money = new Intl.NumberFormat(tag, moneyOptions);
  const separators = separatorsOf(plain);

  // A currency with no cents shows no decimal separator, though the filter may be asked for decimals.
  const forMoney = separatorsOf(new Intl.NumberFormat(tag, { ...moneyOptions, minimumFractionDigits: 2 }));
  const moneyPattern = patternOf(money);
  for (const name of ['DECIMAL_SEP', 'GROUP_SEP'] as const) {
    // Only where they differ, so that an app that changes the common one still changes both.
    if (forMoney[name] !== separators[name]) moneyPattern[name] = forMoney[name];
  }
  const symbol = currency ? textOf(money.formatToParts(SAMPLE), 'currency') : '$';
  return { ...separators, CURRENCY_SYM: symbol, PATTERNS: [patternOf(plain), moneyPattern] };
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
