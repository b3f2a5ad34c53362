import type { IRootScopeService } from 'angular';
import type { FilterMarks } from '../../../hooks.ts';
import { extrasError } from '../errors.ts';
import type { IntlLocaleService, Locale } from '../types.ts';
import { currencyOf } from './currencies.ts';
import { dateTimeFormatsOf } from './dates.ts';
import { numberFormatsOf, pluralRuleOf } from './numbers.ts';

/** `$$localeSwitches`: how often this app's locale has changed. */
export interface Switches {
  count: number;
}

type FilterLookup = (name: string) => FilterMarks;

const LOCALIZED_FILTERS = ['currency', 'date', 'number'];

/**
 * Decorates `$filter`, so that watchers run the localized filters again after a switch. Marking those as `$stateful`
 * would run them on every pass.
 */
export function followLocale($filter: FilterLookup, switches: Switches): FilterLookup {
  const revision = (): number => switches.count;
  function lookUp(name: string): ReturnType<FilterLookup> {
    const filter = $filter(name);
    if (LOCALIZED_FILTERS.includes(name)) filter.$$revision = revision;
    return filter;
  }
  return Object.assign(lookUp, $filter);
}

/** Intl would fall back on the browser's own locale without a word. */
function supportedTag(given: unknown): string {
  let cause: unknown;
  try {
    const [tag] = Intl.DateTimeFormat.supportedLocalesOf((given as string).replace(/_/g, '-'));
    if (tag) return tag;
  } catch (error) {
    cause = error;
  }
  const message = DEV
    ? "This browser has no locale '{0}'. Give a language tag such as 'de-CH', or load angular-i18n's {1} at start-up."
    : '{0} {1}';
  const file = `angular-locale_${String(given).toLowerCase().replace(/_/g, '-')}.js`;
  throw Object.assign(extrasError('nolocale', message, given, file), { cause });
}

export function createIntlLocale($locale: Locale, root: IRootScopeService, switches: Switches): IntlLocaleService {
  return {
    use(given, options) {
      const tag = supportedTag(given);
      const currency = options?.currency ?? currencyOf(tag);
      if (currency !== undefined && !/^[a-z]{3}$/i.test(currency)) {
        throw extrasError('nocurrency', DEV ? "'{0}' is no currency. Give a code such as 'EUR'." : '{0}', currency);
      }
      const [dates, numbers] = [dateTimeFormatsOf(tag), numberFormatsOf(tag, currency)];
      // In place, because date pickers keep these objects.
      Object.assign($locale.DATETIME_FORMATS, dates);
      Object.assign($locale.NUMBER_FORMATS, numbers);
      $locale.id = tag.toLowerCase();
      $locale.localeID = tag.replace(/-/g, '_');
      $locale.pluralCat = pluralRuleOf(tag);

      switches.count++;
      root.$broadcast('$localeChangeSuccess', $locale.id, $locale);
      root.$evalAsync();
    },
  };
}
