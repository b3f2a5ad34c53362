import fc from 'fast-check';
import { expect } from 'vitest';
import { dateBetween, dateLike, fuzz } from '../../support/fuzz.ts';

const injector = angular.injector(['ng']);

function fieldOf(type) {
  const scope = injector.get('$rootScope').$new();
  const html = `<input type="${type}" ng-model="value" ng-model-options="{timezone: 'UTC'}">`;
  return { scope, model: injector.get('$compile')(html)(scope).controller('ngModel') };
}
const fields = new Map(['date', 'datetime-local', 'time', 'week', 'month'].map((type) => [type, fieldOf(type)]));

const WELL_FORMED = ['2016-03-13', '2016-03-13T02:30', '02:30', '2016-W13', '2016-03'];

fuzz(
  'a date field takes any text as a date, or as an error',
  [fc.constantFrom(...fields.keys()), fc.oneof(dateLike, fc.constantFrom(...WELL_FORMED))],
  (type, text) => {
    const { scope, model } = fields.get(type);
    model.$setViewValue(text);
    expect(model.$valid).toBe(text === '' || scope.value instanceof Date);
    expect(String(scope.value)).not.toBe('Invalid Date');
    return model.$valid ? text && 'date' : 'error';
  },
  { outcomes: ['date', 'error'], runs: 800 },
);

fuzz('a date and time field reads what it would write', [dateBetween('0001-01-02', '9999-12-30')], (instant) => {
  const { scope, model } = fields.get('datetime-local');
  model.$setViewValue(instant.toISOString().slice(0, -1));
  expect(scope.value).toEqual(instant);
});
