import fc from 'fast-check';
import { expect } from 'vitest';
import { anyText, dateBetween, dateLike, fuzz, soup } from '../../support/fuzz.ts';

const injector = angular.injector(['ng']);
const date = injector.get('dateFilter');
const ISO = "yyyy-MM-dd'T'HH:mm:ss.sss";

fuzz('an ISO text is read as its instant', [dateBetween('0001-01-02', '9999-12-30')], (instant) => {
  const text = instant.toISOString();
  for (const form of [text, text.replace(/[-:]/g, ''), date(instant, `${ISO}Z`, '-0930')])
    expect(`${date(form, ISO, 'UTC')}Z`).toBe(text);
});

fuzz(
  "a named zone's clock is the one that Intl shows",
  [
    dateBetween('1980-01-01', '2037-01-01'),
    fc.constantFrom('Asia/Jerusalem', 'Australia/Lord_Howe', 'America/St_Johns'),
  ],
  (instant, timeZone) =>
    expect(date(instant, 'yyyy-MM-dd HH:mm:ss', timeZone)).toBe(instant.toLocaleString('sv', { timeZone })),
);

const pattern = soup("y yyyy M MMMM LLLL d EEEE H h m s sss a Z w G ' '' constructor", [' ']);

fuzz(
  'any text is shown as a date, or left alone',
  [dateLike, pattern, anyText],
  (text, format, zone) => {
    const shown = date(text, format, zone);
    // A number of milliseconds beyond the range of dates gives an invalid date, as it always has.
    if (typeof shown === 'string') expect(shown).not.toMatch(/NaN|undefined|function/);
    else expect(Math.abs(text)).toBeGreaterThan(8.64e15);
    return shown === text ? 'left alone' : 'shown';
  },
  { outcomes: ['shown', 'left alone'] },
);
