import { cached, hasOwn } from '../util/collections.ts';
import { isNumber, isString, isValidDate } from '../util/kinds.ts';
import { DAY, firstThursday, fromWallClock, millisecondsOf, toWallClock, wallClock } from '../util/time-zones.ts';
import type { Dictionary } from '../util/types.ts';
import type { Locale } from './locale.ts';

type Formats = Locale['DATETIME_FORMATS'];
type Field = (wall: Date, formats: Formats, offset: number) => string;

const pad = (value: number, width: number): string =>
  (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');

/** The year 0 is 1 BC. */
const yearOfEra = (wall: Date): number =>
  wall.getUTCFullYear() > 0 ? wall.getUTCFullYear() : 1 - wall.getUTCFullYear();
const eraOf = (wall: Date): number => Number(wall.getUTCFullYear() > 0);

/** Weeks start on Sunday, and those before the year's first Thursday are week 0. */
function weekOf(wall: Date): number {
  const thursday = Math.floor(wall.getTime() / DAY) + 4 - wall.getUTCDay();
  return 1 + (thursday - firstThursday(wall.getUTCFullYear()).getTime() / DAY) / 7;
}

const NUMBERS: Dictionary<(wall: Date) => number> = {
  M: (wall) => wall.getUTCMonth() + 1,
  d: (wall) => wall.getUTCDate(),
  H: (wall) => wall.getUTCHours(),
  h: (wall) => wall.getUTCHours() % 12 || 12,
  m: (wall) => wall.getUTCMinutes(),
  s: (wall) => wall.getUTCSeconds(),
  w: weekOf,
};

const era: Field = (wall, { ERAS }) => ERAS[eraOf(wall)];

const FIELDS: Dictionary<Field> = {
  y: (wall) => pad(yearOfEra(wall), 1),
  yy: (wall) => pad(yearOfEra(wall) % 100, 2),
  yyyy: (wall) => pad(yearOfEra(wall), 4),
  MMM: (wall, { SHORTMONTH }) => SHORTMONTH[wall.getUTCMonth()],
  MMMM: (wall, { MONTH }) => MONTH[wall.getUTCMonth()],
  LLLL: (wall, { STANDALONEMONTH }) => STANDALONEMONTH[wall.getUTCMonth()],
  EEE: (wall, { SHORTDAY }) => SHORTDAY[wall.getUTCDay()],
  EEEE: (wall, formats) => formats.DAY[wall.getUTCDay()],
  sss: (wall) => pad(wall.getUTCMilliseconds(), 3),
  a: (wall, { AMPMS }) => AMPMS[Number(wall.getUTCHours() >= 12)],
  Z: (_wall, _formats, offset) =>
    (offset < 0 ? '-' : '+') + pad(Math.floor(Math.abs(offset) / 60) * 100 + Math.floor(Math.abs(offset) % 60), 4),
  G: era,
  GG: era,
  GGG: era,
  GGGG: (wall, { ERANAMES }) => ERANAMES[eraOf(wall)],
};

function fieldFor(token: string): Field {
  if (hasOwn(FIELDS, token)) return FIELDS[token];
  if (token.length <= 2 && hasOwn(NUMBERS, token[0])) return (wall) => pad(NUMBERS[token[0]](wall), token.length);
  const text = token === "''" ? "'" : token[0] === "'" ? token.slice(1, -1).replace(/''/g, "'") : token;
  return () => text;
}

const TOKEN = /'(?:[^']|'')*'|([yMLdHhmsEwG])\1*|[^]/g;
const compiled = new Map<string, Field[]>();

function fieldsIn(pattern: string): Field[] {
  // An app has a few patterns, but they may also come from data.
  if (compiled.size > 100) compiled.clear();
  return cached(compiled, pattern, () => (pattern.match(TOKEN) ?? []).map(fieldFor));
}

const ISO_8601 = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d)(?::?(\d\d)(?::?(\d\d)(\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Unlike `Date.parse`, this reads a date with no zone as local, and takes the form with no separators. */
function parseIso(text: string): Date | undefined {
  const [, year, month, day, hours = 0, minutes = 0, seconds = 0, fraction, zone] = ISO_8601.exec(text) ?? [];
  if (!year) return undefined;
  const wall = wallClock([+year, +month - 1, +day, +hours, +minutes, +seconds, millisecondsOf(fraction)]);
  if (!zone) return fromWallClock(wall);
  const digits = zone.replace(/\D/g, '');
  const offset = (+digits.slice(0, 2) * 60 + +digits.slice(2)) * (zone[0] === '-' ? -1 : 1);
  return new Date(wall.getTime() - offset * 60_000);
}

export type DateFilter = (value: unknown, format?: string, zone?: unknown) => unknown;

export const dateFilter = [
  '$locale',
  (locale: Locale): DateFilter =>
    (value, format, zone) => {
      const time = isString(value) ? (/^-?\d+$/.test(value) ? Number(value) : (parseIso(value) ?? value)) : value;
      const date = isNumber(time) ? new Date(time) : time;
      if (!isValidDate(date)) return date;

      const formats = locale.DATETIME_FORMATS;
      const name = format || 'mediumDate';
      const pattern = (hasOwn(formats, name) && formats[name as keyof Formats]) || name;
      const { wall, offset } = toWallClock(date, zone);
      let text = '';
      for (const field of fieldsIn(String(pattern))) text += field(wall, formats, offset);
      return text;
    },
];
