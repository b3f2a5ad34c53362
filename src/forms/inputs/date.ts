import type { DateFilter } from '../../filters/date.ts';
import { codedError, describe } from '../../util/errors.ts';
import { isDate, isString, isValidDate } from '../../util/kinds.ts';
import {
  DAY,
  fieldsOf,
  firstThursday,
  fromWallClock,
  toWallClock,
  wallClock,
  type Fields,
} from '../../util/time-zones.ts';
import { followLimit, refuseBadInput, type Field, type InputType } from './field.ts';
import { connectText } from './text.ts';

interface DateKind {
  errorKey: string;
  format: string;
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
  const { year, month, day, week, hours, minutes, seconds = 0, fraction = 0 } = parts;
  if (week)
    fields.splice(0, 3, ...fieldsOf(new Date(firstThursday(+year).getTime() + (+week - 1) * 7 * DAY)).slice(0, 3));
  else if (year) fields.splice(0, day ? 3 : 2, +year, +month - 1, ...(day ? [+day] : []));
  // The 31st of a shorter month would run over into the next.
  if (month && !day) fields[2] = Math.min(fields[2], wallClock([+year, +month, 0, 0, 0, 0, 0]).getUTCDate());
  if (hours) fields.splice(3, 4, +hours, +minutes, +seconds, Math.round(+fraction * 1000));
  return fromWallClock(wallClock(fields), zone);
}

function formatDate(date: Date, { format }: DateKind, { model, filter }: Field): string {
  const { $options: options } = model;
  const secondsFormat = options.getOption('timeSecondsFormat');
  const pattern = isString(secondsFormat) ? format.replace(':ss.sss', secondsFormat && `:${secondsFormat}`) : format;
  const text = (filter('date') as DateFilter)(date, pattern, options.getOption('timezone')) as string;
  if (!options.getOption('timeStripZeroSeconds') || !format.includes('ss')) return text;
  return text.replace(/\.000$/, '').replace(/(:\d\d):00$/, '$1');
}

/** Typing into one part of a date fires no event while the whole is incomplete, though its validity changes. */
function noticePartialInput({ element, browser }: Field, read: () => void): void {
  let timer: unknown;
  element.on('keydown wheel mousedown', () => {
    const { validity } = element[0];
    const { badInput, typeMismatch } = validity;
    timer ??= browser.defer(() => {
      timer = undefined;
      if (validity.badInput !== badInput || validity.typeMismatch !== typeMismatch) read();
    });
  });
}

function dateInput(errorKey: string, format: string, source: string): InputType {
  const kind: DateKind = { errorKey, format, pattern: new RegExp(`^${source}$`) };
  return (field) => {
    const { model, element, attrs } = field;
    let previous: Date | null = null;
    const zone = (): unknown => model.$options.getOption('timezone');

    refuseBadInput(field, errorKey);
    const read = connectText(field);
    if (model.$$hasNativeValidators && element[0].type === attrs.type) noticePartialInput(field, read);

    model.$parsers.push((text: unknown) => {
      if (model.$isEmpty(text)) return null;
      const isWellFormed = kind.pattern.test(text as string) || FULL_ISO.test(text as string);
      const date = isWellFormed && parseDate(text, kind, previous, zone());
      // A year may be past what a Date can hold.
      if (isValidDate(date)) return date;
      model.$$parserName = errorKey;
      return undefined;
    });

    model.$formatters.push((value: unknown) => {
      if (value && !isDate(value)) {
        throw codedError(
          'ngModel:datefmt',
          `A date input's model is ${describe(value)}`,
          DEV && 'Convert it to a Date.',
        );
      }
      previous = isValidDate(value) ? value : null;
      return previous ? formatDate(previous, kind, field) : '';
    });

    for (const key of ['min', 'max'] as const) {
      const limit = followLimit(field, key, (raw) => parseDate(raw, kind, null, zone()));
      if (!limit) continue;
      model.$validators[key] = (value) =>
        !isValidDate(value) || !limit() || (key === 'min' ? value >= limit()! : value <= limit()!);
    }
  };
}

export const dateInputs: Record<string, InputType> = {
  date: dateInput('date', 'yyyy-MM-dd', DATE),
  'datetime-local': dateInput('datetimelocal', 'yyyy-MM-ddTHH:mm:ss.sss', `${DATE}T${TIME}`),
  time: dateInput('time', 'HH:mm:ss.sss', TIME),
  week: dateInput('week', 'yyyy-Www', String.raw`(?<year>\d{4,})-W(?<week>\d\d)`),
  month: dateInput('month', 'yyyy-MM', String.raw`(?<year>\d{4,})-(?<month>\d\d)`),
};
