// Moves between an instant and what a clock on the wall shows, in a zone that need not be the browser's.
import { cached } from './collections.ts';

const MINUTE = 60_000;
export const DAY = 86_400_000;

/** Gives the minutes that a zone is ahead of UTC at an instant. */
type Zone = (time: number) => number;

const zones = new Map<string, Zone | null>();

/** The zones that have three letters. Engines take others too, but as they please: BST is in Bangladesh. */
const SHORT_NAMES = /^(?:[CEMW]ET|HST|PRC|RO[CK]|UCT)$/i;

function findZone(name: string): Zone | null {
  // `Date` knows offsets such as +0530, and a few abbreviations such as UTC and EST. It would misread EST5EDT.
  const isRegional = /\/|^[a-z]{3}\d[a-z]{3}$/i.test(name);
  const fixed = isRegional ? NaN : -Date.parse(`Jan 01, 1970 00:00:00 ${name.replace(/:/g, '')}`) / MINUTE;
  if (!Number.isNaN(fixed)) return () => fixed;
  if (name.length === 3 && !SHORT_NAMES.test(name)) return null;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    return (time) => {
      const [, sign, hours = 0, minutes = 0, seconds = 0] =
        /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(time)) ?? [];
      return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes + +seconds / 60);
    };
  } catch {
    return null;
  }
}

/** A zone that is not given or not known is the browser's. */
const zoneOf = (name: unknown): Zone | null => (name ? cached(zones, String(name), findZone) : null);

export type Fields = [
  year: number,
  month: number,
  day: number,
  hours: number,
  minutes: number,
  seconds: number,
  milliseconds: number,
];

/** A date whose UTC fields are the given ones. Unlike `Date.UTC`, it keeps years below 100. */
export function wallClock([year, month, day, ...time]: Fields): Date {
  const wall = new Date(0);
  wall.setUTCFullYear(year, month, day);
  wall.setUTCHours(...time);
  return wall;
}

export const fieldsOf = (wall: Date): Fields => [
  wall.getUTCFullYear(),
  wall.getUTCMonth(),
  wall.getUTCDate(),
  wall.getUTCHours(),
  wall.getUTCMinutes(),
  wall.getUTCSeconds(),
  wall.getUTCMilliseconds(),
];

/** What the zone's clocks show at `date`, in the UTC fields of `wall`, and how many minutes that is ahead of UTC. */
export function toWallClock(date: Date, zoneName?: unknown): { wall: Date; offset: number } {
  const offset = zoneOf(zoneName)?.(date.getTime());
  if (offset !== undefined) return { wall: new Date(date.getTime() + Math.round(offset * MINUTE)), offset };
  // Asked field by field, because ngMock's TzDate stands for a date in another zone.
  const day = [date.getFullYear(), date.getMonth(), date.getDate()] as const;
  const wall = wallClock([...day, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()]);
  return { wall, offset: -date.getTimezoneOffset() };
}

/** The instant at which the zone's clocks show `wall`. Around a clock change it chooses as `Date` does. */
export function fromWallClock(wall: Date, zoneName?: unknown): Date {
  const time = wall.getTime();
  const zone = zoneOf(zoneName) ?? ((instant) => (toWallClock(new Date(instant)).wall.getTime() - instant) / MINUTE);
  if (Number.isNaN(time)) return wall;
  const [before, after] = [zone(time - DAY), zone(time + DAY)];
  const fits = (offset: number): boolean => zone(time - Math.round(offset * MINUTE)) === offset;
  return new Date(time - Math.round((fits(before) || !fits(after) ? before : after) * MINUTE));
}

/** The first Thursday of a year, which is in its first week. */
export function firstThursday(year: number): Date {
  const weekday = wallClock([year, 0, 1, 0, 0, 0, 0]).getUTCDay();
  return wallClock([year, 0, 1 + ((11 - weekday) % 7), 0, 0, 0, 0]);
}

/** From a fraction of a second such as `.25`. Further digits are cut, as `Date` cuts them: rounding may reach the next day. */
export const millisecondsOf = (fraction = ''): number => Number(`${fraction.slice(1)}000`.slice(0, 3));
