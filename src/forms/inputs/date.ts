import type { DateFilter } from '../../filters/date.ts';
import { codedError, describe } from '../../util/errors.ts';
import { isDate, isString, isValidDate } from '../../util/kinds.ts';
import {
  DAY,
  fieldsOf,
  firstThursday,
  fromWallClock,
  millisecondsOf,
  toWallClock,
  wallClock,
  type Fields,
} from '../../util/time-zones.ts';
import type { Dictionary } from '../../util/types.ts';
import { hasAttribute, type Codec, type Constraints, type Input, type InputType } from './row.ts';
import { connectTypingInParts } from './typing.ts';

interface DateKind {
  /** For the `date` filter, whose weeks are not the standard's. */
  format: string | undefined;
  /** Named groups give the fields. The others keep what the model had. */
  pattern: RegExp;
}

const DATE = String.raw`(?<year>\d{4,})-(?<month>\d\d)-(?<day>\d\d)`;
const TIME = String.raw`(?<hours>\d\d):(?<minutes>\d\d)(?::(?<seconds>\d\d)(?<fraction>\.\d{1,3})?)?`;

/** What `{{ date }}` puts in a `min` or a `max`. */
const FULL_ISO = /^\d{4,}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+(?:[+-][0-2]\d:[0-5]\d|Z)$/;

function parseDate(given: unknown, { pattern }: DateKind, previous: Date | null, zone: unknown): Date | undefined {
  if (isDate(given)) return given;
  const text = isString(given) ? given.replace(/^"(.*)"$/, '$1') : '';
  if (FULL_ISO.test(text)) return new Date(text);
  const parts = pattern.exec(text)?.groups;
  if (!parts) return undefined;

  const fields: Fields = previous ? fieldsOf(toWallClock(previous, zone).wall) : [1970, 0, 1, 0, 0, 0, 0];
  const { year, month, day, week, hours, minutes, seconds = 0, fraction } = parts;
  if (week)
    fields.splice(0, 3, ...fieldsOf(new Date(firstThursday(+year).getTime() + (+week - 1) * 7 * DAY)).slice(0, 3));
  else if (year) fields.splice(0, day ? 3 : 2, +year, +month - 1, ...(day ? [+day] : []));
  // The 31st of a shorter month would run over into the next.
  if (month && !day) fields[2] = Math.min(fields[2], wallClock([+year, +month, 0, 0, 0, 0, 0]).getUTCDate());
  if (hours) fields.splice(3, 4, +hours, +minutes, +seconds, millisecondsOf(fraction));
  return fromWallClock(wallClock(fields), zone);
}

/** As the HTML standard counts: a week starts on Monday, and belongs to the year of its Thursday. */
function isoWeekOf(wall: Date): string {
  const thursday = new Date(wall.getTime() + (3 - ((wall.getUTCDay() + 6) % 7)) * DAY);
  const year = thursday.getUTCFullYear();
  const week = 1 + Math.floor((thursday.getTime() - firstThursday(year).getTime()) / (7 * DAY));
  return `${String(year).padStart(4, '0')}-W${String(week).padStart(2, '0')}`;
}

function formatDate(date: Date, { format }: DateKind, { model: { $options: options }, services }: Input): string {
  const zone = options.getOption('timezone');
  if (!format) return isoWeekOf(toWallClock(date, zone).wall);
  const secondsFormat = options.getOption('timeSecondsFormat');
  const pattern = isString(secondsFormat) ? format.replace(':ss.sss', secondsFormat && `:${secondsFormat}`) : format;
  const text = (services.filter('date') as DateFilter)(date, pattern, zone) as string;
  if (!options.getOption('timeStripZeroSeconds') || !format.includes('ss')) return text;
  return text.replace(/\.000$/, '').replace(/(:\d\d):00$/, '$1');
}

const zoneOf = ({ model }: Input): unknown => model.$options.getOption('timezone');

function dateCodec(kind: DateKind, input: Input): Codec {
  /** The model as last shown. It supplies the parts that the field lacks. */
  let shown: Date | null = null;
  return {
    parse(text) {
      if (input.model.$isEmpty(text)) return null;
      const isWellFormed = kind.pattern.test(text as string) || FULL_ISO.test(text as string);
      const date = isWellFormed && parseDate(text, kind, shown, zoneOf(input));
      // A year may be past what a Date can hold.
      return isValidDate(date) ? date : undefined;
    },
    format(value) {
      if (value && !isDate(value)) {
        throw codedError(
          'ngModel:datefmt',
          `A date field cannot show ${describe(value)}`,
          DEV && 'Convert the model to a Date.',
        );
      }
      shown = isValidDate(value) ? value : null;
      return shown ? formatDate(shown, kind, input) : '';
    },
  };
}

function dateConstraints(kind: DateKind, input: Input): Constraints {
  return {
    applies: (name, attrs) => name !== 'step' && hasAttribute(name, attrs),
    read: (raw) => parseDate(raw, kind, null, zoneOf(input))?.getTime(),
    accepts: (name, { min, max }, date) =>
      !isValidDate(date) || (name === 'min' ? date.getTime() >= min! : date.getTime() <= max!),
  };
}

function dateType(badInputKey: string, format: string | undefined, source: string): InputType {
  const kind: DateKind = { format, pattern: new RegExp(`^${source}$`) };
  return {
    connect: connectTypingInParts,
    badInputKey,
    codec: (input) => dateCodec(kind, input),
    constraints: (input) => dateConstraints(kind, input),
  };
}

export const DATE_TYPES: Dictionary<InputType> = {
  date: dateType('date', 'yyyy-MM-dd', DATE),
  'datetime-local': dateType('datetimelocal', 'yyyy-MM-ddTHH:mm:ss.sss', `${DATE}T${TIME}`),
  time: dateType('time', 'HH:mm:ss.sss', TIME),
  week: dateType('week', undefined, String.raw`(?<year>\d{4,})-W(?<week>\d\d)`),
  month: dateType('month', 'yyyy-MM', String.raw`(?<year>\d{4,})-(?<month>\d\d)`),
};
