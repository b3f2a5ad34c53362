// The public types of ngExtras and ng-sane-defaults.
import type { IPromise } from 'angular';

/** `$intlLocale`. */
export interface IntlLocaleService {
  /** Fills `$locale` for a language tag such as `de-CH`, and updates the page. Throws if the browser lacks it. */
  use(tag: string, options?: IntlLocaleOptions): void;
}

export interface IntlLocaleOptions {
  /** An ISO 4217 code, in place of the region's own currency. */
  currency?: string;
}

/** `$locale`, as a locale file or `$intlLocale` fills it. */
export interface Locale {
  id: string;
  localeID: string;
  DATETIME_FORMATS: DateTimeFormats;
  NUMBER_FORMATS: NumberFormats;
  /** The plural category of a count that is shown with so many decimals. */
  pluralCat(count: number, decimals?: number): Intl.LDMLPluralRule;
}

type NameList = 'MONTH' | 'SHORTMONTH' | 'STANDALONEMONTH' | 'DAY' | 'SHORTDAY' | 'AMPMS' | 'ERAS' | 'ERANAMES';
type DatePattern =
  'short' | 'shortDate' | 'shortTime' | 'medium' | 'mediumDate' | 'mediumTime' | 'longDate' | 'fullDate';

export interface DateTimeFormats extends Record<NameList, string[]>, Record<DatePattern, string> {
  /** Monday is 0. */
  FIRSTDAYOFWEEK: number;
  WEEKENDRANGE: [first: number, last: number];
}

export interface NumberFormats {
  DECIMAL_SEP: string;
  GROUP_SEP: string;
  CURRENCY_SYM: string;
  PATTERNS: [number: NumberPattern, currency: NumberPattern];
}

export interface NumberPattern
  extends
    Record<'minInt' | 'minFrac' | 'maxFrac' | 'gSize' | 'lgSize', number>,
    Record<'posPre' | 'posSuf' | 'negPre' | 'negSuf', string> {
  /** In place of the locale's common ones. */
  DECIMAL_SEP?: string;
  GROUP_SEP?: string;
}

/** `$customElements`. */
export interface CustomElementsService {
  /**
   * Offers a component as a custom element. That takes effect at once, except for a lazy component, which is loaded
   * first: the promise tells when.
   */
  define(tag: string, component: string): IPromise<void>;
}

/** `defaultsConfig`: how `static $defaults` fills bindings. */
export interface DefaultsConfig {
  /** With this off, `null` is a value like any other, and only `undefined` gets the default. */
  checkNull: boolean;
}

/** `defaultsConfigProvider`. */
export interface DefaultsConfigProvider {
  $get(): DefaultsConfig;
}

/** The `decodeEntities` filter. Whatever is not a string passes through. */
export interface DecodeEntitiesFilter {
  (text: string): string;
  <Value>(value: Value): Value;
}
