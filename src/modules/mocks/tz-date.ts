const MINUTE = 60_000;
const FIELDS = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'] as const;

/** These would answer in the machine's zone, which is what a `TzDate` is there to keep out of a test. */
const UNSUPPORTED = [
  ...[...FIELDS, 'Year'].map((field) => `set${field}`),
  ...['', 'Date', 'Time', 'Locale', 'LocaleTime'].map((kind) => `to${kind}String`),
  'getYear',
];

class ZonedDate extends Date {
  readonly #minutesBehindUtc: number;

  constructor(time: number, minutesBehindUtc: number) {
    super(time);
    this.#minutesBehindUtc = minutesBehindUtc;
  }

  override getTimezoneOffset(): number {
    return this.#minutesBehindUtc;
  }

  override toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return wallClock(this).toLocaleDateString(locales, { ...options, timeZone: 'UTC' });
  }
}

/** A date whose UTC fields read as this one's local fields. */
const wallClock = (date: Date): Date => new Date(date.getTime() - date.getTimezoneOffset() * MINUTE);

function defineMethod(name: string, value: (this: Date) => unknown): void {
  Object.defineProperty(ZonedDate.prototype, name, { value, writable: true, configurable: true });
}

for (const field of [...FIELDS, 'Day'] as const) {
  defineMethod(`get${field}`, function () {
    return wallClock(this)[`getUTC${field}`]();
  });
}

for (const name of UNSUPPORTED) {
  defineMethod(name, () => {
    throw new Error(`Method '${name}' is not implemented in the TzDate mock`);
  });
}

/** Reads ISO 8601 with or without separators, by respelling it in the one form that `Date.parse` must know. */
function parseInstant(text: string): number {
  const [, minus, day = '', clock = '', fraction = '', zone = 'Z'] =
    /^(-)?(\d[\d-]{7,9})(?:T([\d:]{2,8})(\.\d{1,9})?(Z|[+-][\d:]{4,5}))?$/.exec(text) ?? [];
  const time = Date.parse(
    // A year with a sign takes six digits.
    (minus ? '-00' : '') +
      day.replace(/-/g, '').replace(/^(.{4})(..)/, '$1-$2-') +
      clock
        .replace(/:/g, '')
        .padEnd(6, '0')
        .replace(/^(..)(..)/, 'T$1:$2:') +
      fraction +
      zone.replace(/^(...):?/, '$1:'),
  );
  if (Number.isNaN(time)) {
    throw new Error(`TzDate cannot read '${text}'. Give milliseconds, or ISO 8601 with a zone: 2020-01-31T09:00:00Z.`);
  }
  return time;
}

/** A date that lies `hoursBehindUtc` west of Greenwich, whatever the machine's zone. `new` is optional. */
export function TzDate(hoursBehindUtc: number, instant: number | string): Date {
  return new ZonedDate(typeof instant === 'string' ? parseInstant(instant) : instant, hoursBehindUtc * 60);
}
TzDate.prototype = ZonedDate.prototype;
