export interface NumberPattern {
  minInt: number;
  minFrac: number;
  maxFrac: number;
  posPre: string;
  posSuf: string;
  negPre: string;
  negSuf: string;
  /** The size of the digit groups, and of the one next to the decimal point. */
  gSize: number;
  lgSize: number;
  /** Where money has other separators than plain numbers. */
  GROUP_SEP?: string;
  DECIMAL_SEP?: string;
}

export type Locale = ReturnType<typeof createEnglishLocale>;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DATES = { shortDate: 'M/d/yy', mediumDate: 'MMM d, y', longDate: 'MMMM d, y', fullDate: 'EEEE, MMMM d, y' };
const TIMES = { shortTime: 'h:mm a', mediumTime: 'h:mm:ss a' };

const shortened = (names: string[]): string[] => names.map((name) => name.slice(0, 3));

function numberPattern(prefix: string, minFrac: number, maxFrac: number): NumberPattern {
  return {
    minInt: 1,
    minFrac,
    maxFrac,
    posPre: prefix,
    posSuf: '',
    negPre: `-${prefix}`,
    negSuf: '',
    gSize: 3,
    lgSize: 3,
  };
}

/** The `$locale` of an app that loads no locale file, in the shape that those files have. */
export function createEnglishLocale() {
  return {
    id: 'en-us',
    localeID: 'en_US',
    DATETIME_FORMATS: {
      MONTH: [...MONTHS],
      STANDALONEMONTH: [...MONTHS],
      SHORTMONTH: shortened(MONTHS),
      DAY: [...DAYS],
      SHORTDAY: shortened(DAYS),
      AMPMS: ['AM', 'PM'],
      ERAS: ['BC', 'AD'],
      ERANAMES: ['Before Christ', 'Anno Domini'],
      // These two count from Monday.
      FIRSTDAYOFWEEK: 6,
      WEEKENDRANGE: [5, 6],
      ...DATES,
      ...TIMES,
      short: `${DATES.shortDate} ${TIMES.shortTime}`,
      medium: `${DATES.mediumDate} ${TIMES.mediumTime}`,
    },
    NUMBER_FORMATS: {
      DECIMAL_SEP: '.',
      GROUP_SEP: ',',
      CURRENCY_SYM: '$',
      PATTERNS: [numberPattern('', 0, 3), numberPattern('\u00A4', 2, 2)],
    },
    /** Unicode's rule for English: singular is 1, shown with no decimals. */
    pluralCat: (count: number, decimals?: number): string => (Number(count) === 1 && !decimals ? 'one' : 'other'),
  };
}
