import '@dist/angular-message-format';
import { describe, expect, test, vi } from 'vitest';
import { startExtras } from './support.ts';

const DATE = new Date(2024, 2, 7, 15, 4, 9);

function start(html = '', options = {}) {
  const app = startExtras(html, options);
  const { use } = app.get('$intlLocale');
  return { ...app, use, useNow: (...args) => app.scope.$apply(() => use(...args)), locale: app.get('$locale') };
}

describe('on the page', () => {
  test.each([
    ['{{n | number}}', '1,234.5', '1.234,5'],
    ['{{1234.5 | number}}', '1,234.5', '1.234,5'],
    ['Total: {{n | currency}} for {{2}}', 'Total: $1,234.50 for 2', 'Total: 1.234,50 € for 2'],
    [`{{day | date:'fullDate' | uppercase}}`, 'THURSDAY, MARCH 7, 2024', 'DONNERSTAG, 7. MÄRZ 2024'],
    [`<p ng-bind="'(' + (n | number:2) + ')'"></p>`, '(1,234.50)', '(1.234,50)'],
    ['<my-echo value="{text: (n | number)}"></my-echo>', '1,234.5', '1.234,5'],
    ['<select ng-model="n" ng-options="(x | number) for x in [n]"></select>', '1,234.5', '1.234,5'],
    ['{{::n | number}}', '1,234.5', '1,234.5'],
  ])('%s', async (html, english, german) => {
    const setup = (module) =>
      module.component('myEcho', { bindings: { value: '<' }, template: '{{$ctrl.value.text}}' });
    const app = start(html, { data: { n: 1234.5, day: DATE }, setup });
    expect(app.text()).toBe(english);
    app.useNow('de-DE');
    expect(app.text()).toBe(german);
    app.use('en-US');
    await vi.waitFor(() => expect(app.text()).toBe(english));
  });

  test.each([
    ['ng-pluralize', `<ng-pluralize count="n" when="{few: 'few', other: 'other'}"></ng-pluralize>`, []],
    ['ngMessageFormat', '{{n, plural, few{few} other{other}}}', ['ngMessageFormat']],
  ])('plurals follow in %s', (_name, html, modules) => {
    const app = start(html, { data: { n: 3 }, modules });
    expect(app.text()).toBe('other');
    app.useNow('pl');
    expect(app.text()).toBe('few');
  });

  test('a filter, even a decorated one, runs again for a switch and not for an idle digest', () => {
    let spy;
    const setup = (module) => module.decorator('numberFilter', ['$delegate', (filter) => (spy = vi.fn(filter))]);
    const app = start('{{n | number}}', { data: { n: 1.5 }, setup });
    spy.mockClear();
    app.set({});
    expect(spy).not.toHaveBeenCalled();
    app.useNow('fr');
    expect([app.text(), spy.mock.calls.length]).toEqual(['1,5', 1]);
  });
});

test('fills $locale in place, and tells the scopes', () => {
  const { scope, locale, use } = start();
  const [formats, listener] = [locale.DATETIME_FORMATS, vi.fn()];
  scope.$on('$localeChangeSuccess', (_event, id) => listener(id, formats.MONTH[0]));
  use('de_ch');
  expect([locale.localeID, listener.mock.calls]).toEqual(['de_CH', [['de-ch', 'Januar']]]);
});

test.each([
  ['de', undefined, '€'],
  ['en-GB', undefined, '£'],
  ['fr-CH', undefined, 'CHF'],
  ['es-EC', undefined, '$'],
  ['es-419', undefined, '$'],
  ['en-001', undefined, '$'],
  ['en-150', undefined, '€'],
  ['es-419', { currency: 'GBP' }, 'GBP'],
  ['en-US', { currency: 'EUR' }, '€'],
])('the currency of %s with %j is %s', (tag, options, symbol) => {
  const { locale, use } = start();
  use(tag, options);
  expect(locale.NUMBER_FORMATS.CURRENCY_SYM).toBe(symbol);
});

test.each([
  ...['zz', 'not a tag', '', undefined, 3].map((tag) => [tag, undefined, '[ngExtras:nolocale]']),
  ['de', { currency: '€' }, '[ngExtras:nocurrency]'],
])('%j with %j is refused, and changes nothing', (tag, options, code) => {
  const { locale, use } = start();
  const before = JSON.stringify(locale);
  expect(() => use(tag, options)).toThrow(code);
  expect(JSON.stringify(locale)).toBe(before);
});

test.each([
  ['de-AT', 'EUR'],
  ['fr-CH', 'CHF'],
  ['de-AT', 'JPY'],
])('money in %s and %s has its own separators', (tag, currency) => {
  const { use, get } = start();
  use(tag, { currency });
  const money = { style: 'currency', currency, minimumFractionDigits: 2 };
  expect(get('currencyFilter')(12345.5, undefined, 2)).toBe((12345.5).toLocaleString(tag, money));
  expect(get('numberFilter')(12345.5)).toBe((12345.5).toLocaleString(tag));
});

test('a locale that the browser lacks is refused with the name of its file', () => {
  expect(() => start().use('zz_ZZ')).toThrow('angular-locale_zz-zz.js');
});

/** Where the browser's CLDR has moved on from angular-i18n's, or the file uses a token that the date filter lacks. */
const MOVED_ON = {
  'en-us': '',
  'de-ch': 'AMPMS SHORTMONTH number currency',
  'fr-fr': '',
  'ru-ru': 'AMPMS',
  'pl-pl': 'short shortDate',
  'ja-jp': 'CURRENCY_SYM',
  'zh-cn': 'FIRSTDAYOFWEEK medium mediumTime short shortTime',
  'ko-kr': '',
  'hi-in': 'MONTH SHORTMONTH STANDALONEMONTH medium mediumDate',
  // Its file pairs Arabic separators with ASCII digits.
  'ar-eg': 'fullDate longDate CURRENCY_SYM number currency',
  // Hebrew no longer has the category 'many'.
  'he-il': 'AMPMS plurals',
  'th-th': 'AMPMS ERANAMES ERAS SHORTDAY',
  'tr-tr': 'CURRENCY_SYM',
  'fi-fi': 'DAY SHORTMONTH fullDate number currency',
};
const FILES = import.meta.glob(
  '../../../../node_modules/angular-i18n/angular-locale_{en-us,de-ch,fr-fr,ru-ru,pl-pl,ja-jp,zh-cn,ko-kr,hi-in,ar-eg,he-il,th-th,tr-tr,fi-fi}.js',
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);

const plain = (text) => text.replace(/[\u200E\u200F]/g, '').replace(/\s/g, ' ');

/** What a person sees of an app's locale. */
function sample({ get }) {
  const { DATETIME_FORMATS: dates, NUMBER_FORMATS: numbers, pluralCat, id, localeID } = get('$locale');
  const counts = [...Array(125).keys(), 0.5, 1.5, 2.25];
  const shown = ([key, value]) => [key, typeof value === 'string' ? plain(get('dateFilter')(DATE, key)) : value];
  return {
    ...Object.fromEntries(Object.entries(dates).map(shown)),
    id,
    localeID,
    CURRENCY_SYM: numbers.CURRENCY_SYM,
    number: [123456789.125, -0.5].map((n) => plain(get('numberFilter')(n))),
    currency: [123456789.125, -0.5].map((n) => plain(get('currencyFilter')(n, 'X', 2))),
    plurals: counts.map((n) => pluralCat(n)),
    withDecimals: [1, 2, 5].map((n) => pluralCat(n, 1)),
  };
}

describe.each(Object.entries(MOVED_ON))('%s', (id, movedOn) => {
  test("agrees with angular-i18n's file", () => {
    let fromFile;
    const provide = { value: (_name, value) => (fromFile = value) };
    const [, source] = Object.entries(FILES).find(([path]) => path.endsWith(`_${id}.js`));
    new Function('angular', source)({ module: (_name, _requires, block) => block.at(-1)(provide) });
    const wanted = sample(startExtras('', { setup: (module) => module.value('$locale', fromFile) }));

    const app = start();
    app.use(id);
    const ours = sample(app);
    for (const key of movedOn.split(' ')) for (const each of [ours, wanted]) delete each[key];
    expect(ours).toEqual(wanted);
  });

  test('agrees with Intl, in every month', () => {
    const { use, get } = start();
    use(id, { currency: 'JPY' });
    const base = { calendar: 'gregory', numberingSystem: 'latn' };
    const styles = [
      ...['short', 'medium', 'long', 'full'].map((dateStyle) => [`${dateStyle}Date`, { dateStyle }]),
      ...['short', 'medium'].map((timeStyle) => [`${timeStyle}Time`, { timeStyle }]),
    ];
    for (let month = 0; month < 12; month++) {
      const date = new Date(2025, month, 1 + month * 2, month * 2, month * 5, 7);
      for (const [name, style] of styles) {
        expect(plain(get('dateFilter')(date, name))).toBe(plain(date.toLocaleString(id, { ...base, ...style })));
      }
    }
    for (const n of [0, -1.5, 123456789.25]) {
      expect(get('numberFilter')(n)).toBe(n.toLocaleString(id, base));
      expect(plain(get('currencyFilter')(n)).replace(/ /g, '')).toBe(
        plain(n.toLocaleString(id, { ...base, style: 'currency', currency: 'JPY' })).replace(/ /g, ''),
      );
    }
  });
});

test('quotes the letters in a pattern', () => {
  const { use, get } = start();
  use('es-ES');
  expect(get('dateFilter')(DATE, 'longDate')).toBe('7 de marzo de 2024');
  use('fr-CA');
  expect(plain(get('dateFilter')(DATE, 'mediumTime'))).toBe('15 h 04 min 09 s');
});
