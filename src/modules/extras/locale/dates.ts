// Reads a locale's names and date patterns from Intl, by formatting dates whose every field is known.
import type { DateTimeFormats } from '../types.ts';

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;

/** Every number but the year has one digit, so that padding shows. */
const SAMPLE = Date.UTC(2033, 8, 3, 4, 5, 6);
const SAMPLE_MONTH = 8;
const MONTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((month) => Date.UTC(2033, month, 3));
const DAYS_FROM_SUNDAY = [0, 1, 2, 3, 4, 5, 6].map((day) => Date.UTC(2033, 0, 2 + day));
const HALVES_OF_DAY = [9, 15].map((hour) => Date.UTC(2033, 0, 1, hour));
const ERAS = [Date.UTC(-100, 0), SAMPLE];

const NUMBER_LETTERS: Record<string, string> = { month: 'M', day: 'd', minute: 'm', second: 's' };
const TEXT_FIELDS: Record<string, string> = { weekday: 'EEEE', dayPeriod: 'a', era: 'G' };

const isNumber = (text: string): boolean => /^\d+\.?$/.test(text);

/** The date filter counts Gregorian dates in ASCII digits, whatever the locale prefers. */
const formatter = (tag: string, options: Options): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });

/** A field's text at each of the times, in the first format that spells it out, or else the whole of the last format. */
function namesOf(tag: string, field: Part['type'], times: number[], ...choices: Options[]): string[] {
  const formats = choices.map((options) => formatter(tag, options));
  for (const format of formats) {
    const names = times.map((time) => format.formatToParts(time).find(({ type }) => type === field)?.value);
    if (names.every((name) => name !== undefined && !isNumber(name))) return names as string[];
  }
  return times.map((time) => formats.at(-1)!.format(time));
}

function quoted(text: string): string {
  // Locale files have a plain space where Intl has a narrow one.
  return text
    .replace(/\u202F/g, ' ')
    .replace(/[a-z']+/gi, (run) => (/[a-z]/i.test(run) ? `'${run.replace(/'/g, "''")}'` : run + run));
}

/** `monthTokens` pairs each spelling of the sample's month with its token, the likeliest first. */
function patternOf(tag: string, options: Options, monthTokens: [name: string, token: string][] = []): string {
  const format = formatter(tag, options);
  const { hour12 } = format.resolvedOptions();
  function tokenOf({ type, value }: Part): string {
    if (type === 'year') return value.length === 2 ? 'yy' : 'y';
    if (type === 'hour') return (hour12 ? 'h' : 'H').repeat(value.length);
    if (type === 'month' && !isNumber(value)) return monthTokens.find(([name]) => name === value)?.[1] ?? 'MMMM';
    if (type in NUMBER_LETTERS) return value.replace(/\d/g, NUMBER_LETTERS[type]);
    return TEXT_FIELDS[type] ?? quoted(value);
  }
  return format.formatToParts(SAMPLE).map(tokenOf).join('');
}

interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

function weekOf(tag: string): WeekInfo {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(tag);
  // A browser that has neither gets the week of ISO 8601.
  return locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1, weekend: [6, 7] };
}

export function dateTimeFormatsOf(tag: string): DateTimeFormats {
  // Many languages inflect a month's name inside a date.
  const MONTH = namesOf(tag, 'month', MONTHS, { dateStyle: 'long' }, { month: 'long' });
  const SHORTMONTH = namesOf(tag, 'month', MONTHS, { day: 'numeric', month: 'short' }, { month: 'short' });
  const long: [string, string] = [MONTH[SAMPLE_MONTH], 'MMMM'];
  const short: [string, string] = [SHORTMONTH[SAMPLE_MONTH], 'MMM'];
  const shortDate = patternOf(tag, { dateStyle: 'short' }, [short, long]);
  const mediumDate = patternOf(tag, { dateStyle: 'medium' }, [short, long]);
  const shortTime = patternOf(tag, { timeStyle: 'short' });
  const mediumTime = patternOf(tag, { timeStyle: 'medium' });
  const { firstDay, weekend } = weekOf(tag);

  return {
    MONTH,
    SHORTMONTH,
    STANDALONEMONTH: namesOf(tag, 'month', MONTHS, { month: 'long' }),
    DAY: namesOf(tag, 'weekday', DAYS_FROM_SUNDAY, { dateStyle: 'full' }, { weekday: 'long' }),
    SHORTDAY: namesOf(
      tag,
      'weekday',
      DAYS_FROM_SUNDAY,
      { weekday: 'short', day: 'numeric', month: 'long' },
      { weekday: 'short' },
    ),
    AMPMS: namesOf(tag, 'dayPeriod', HALVES_OF_DAY, { hour: 'numeric', hourCycle: 'h12' }),
    ERAS: namesOf(tag, 'era', ERAS, { era: 'short', year: 'numeric' }),
    ERANAMES: namesOf(tag, 'era', ERAS, { era: 'long', year: 'numeric' }),
    // Intl counts Monday as 1, and $locale as 0.
    FIRSTDAYOFWEEK: firstDay - 1,
    WEEKENDRANGE: [weekend[0] - 1, weekend.at(-1)! - 1],
    shortDate,
    shortTime,
    short: `${shortDate} ${shortTime}`,
    mediumDate,
    mediumTime,
    medium: `${mediumDate} ${mediumTime}`,
    longDate: patternOf(tag, { dateStyle: 'long' }, [long, short]),
    fullDate: patternOf(tag, { dateStyle: 'full' }, [long, short]),
  };
}
