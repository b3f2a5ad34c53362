import { expect, it } from 'vitest';
import { startApp, type } from '../../support/app.ts';

it.each([
  ['datetime-local', '2024-01-15T13:00', '2024-07-15T14:30', '2024-07-15T12:30Z'],
  ['datetime-local', '2024-01-15T13:00', '2024-03-31T02:30', '2024-03-31T01:30Z'],
  ['datetime-local', '2024-01-15T13:00', '2024-10-27T02:30', '2024-10-27T00:30Z'],
  ['date', '2024-01-15', '2024-07-15', '2024-07-15T11:00Z'],
  ['time', '13:00', '00:30', '2024-01-14T23:30Z'],
])('a %s field in Europe/Paris shows %s, and reads %s as %s', (kind, shown, typed, instant) => {
  const options = "{timezone: 'Europe/Paris', timeSecondsFormat: ''}";
  const app = startApp(`<input type="${kind}" ng-model="when" ng-model-options="${options}">`, {
    data: { when: new Date('2024-01-15T12:00Z') },
  });
  expect(app.find('input').value.slice(0, shown.length)).toBe(shown);
  type(app.find('input'), typed);
  expect(app.scope.when).toEqual(new Date(instant));
});

it("a field's min is read in its zone", () => {
  const app = startApp(
    `<input type="date" min="2024-07-15" ng-model="when" ng-model-options="{timezone: 'Asia/Tokyo'}">`,
  );
  type(app.find('input'), '2024-07-15');
  expect(app.scope.when).toEqual(new Date('2024-07-14T15:00Z'));
  type(app.find('input'), '2024-07-14');
  expect(app.scope.when).toBeUndefined();
});

it('a year that no Date can hold is an error of the field', () => {
  const { find, scope } = startApp('<input type="date" ng-model="day">');
  const model = angular.element(find('input')).controller('ngModel');
  model.$setViewValue('20162016-03-13');
  expect([scope.day, model.$error]).toEqual([undefined, { date: true }]);
});
