import fc from 'fast-check';
import { expect } from 'vitest';
import { anyText, fuzz, soup } from '../../support/fuzz.ts';

const injector = angular.injector(['ng']);
const date = injector.get('dateFilter');
const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const ISO = "yyyy-MM-dd'T'HH:mm:ss.sss";

fuzz('an ISO text is read as its instant', [between('0001-01-02', '9999-12-30')], (instant) => {
  const text = instant.toISOString();
  for (const form of [text, text.replace(/[-:]/g, ''), date(instant, `${ISO}Z`, '-0930')])
    expect(`${date(form, ISO, 'UTC')}Z`).toBe(text);
});

fuzz(
  "a named zone's clock is the one that Intl shows",
  [between('1980-01-01', '2037-01-01'), fc.constantFrom('Asia/Jerusalem', 'Australia/Lord_Howe', 'America/St_Johns')],
  (instant, timeZone) =>
    expect(date(instant, 'yyyy-MM-dd HH:mm:ss', timeZone)).toBe(instant.toLocaleString('sv', { timeZone })),
);

const dateLike = soup('2016 0000 03 13 99 1 - : T W Z + . 2016-03-13 T02:30', [' '], 8);
const pattern = soup("y yyyy M MMMM LLLL d EEEE H h m s sss a Z w G ' '' constructor", [' ']);

fuzz('any text is shown as a date, or left alone', [dateLike, pattern, anyText], (text, format, zone) => {
  const shown = date(text, format, zone);
  // A number of milliseconds beyond the range of dates gives an invalid date, as it always has.
  if (typeof shown === 'string') expect(shown).not.toMatch(/NaN|undefined|function/);
  else expect(Math.abs(text)).toBeGreaterThan(8.64e15);
});

function fieldOf(type) {
  const scope = injector.get('$rootScope').$new();
  const html = `<input type="${type}" ng-model="value" ng-model-options="{timezone: 'UTC'}">`;
  return { scope, model: injector.get('$compile')(html)(scope).controller('ngModel') };
}
const fields = new Map(['date', 'datetime-local', 'time', 'week', 'month'].map((type) => [type, fieldOf(type)]));

fuzz(
  'a date field takes any text as a date, or as an error',
  [fc.constantFrom(...fields.keys()), dateLike],
  (type, text) => {
    const { scope, model } = fields.get(type);
    model.$setViewValue(text);
    expect(model.$valid).toBe(text === '' || scope.value instanceof Date);
    expect(String(scope.value)).not.toBe('Invalid Date');
  },
);

fuzz('a date and time field reads what it would write', [between('0001-01-02', '9999-12-30')], (instant) => {
  const { scope, model } = fields.get('datetime-local');
  model.$setViewValue(instant.toISOString().slice(0, -1));
  expect(scope.value).toEqual(instant);
});
