import { expect, it, vi } from 'vitest';
import { startApp, type } from '../../support/app.ts';

it('keeps an invalid value out of the model, and shows why on the field and the form', () => {
  const { scope, find } = startApp(
    '<form name="form"><input name="code" ng-model="code" required minlength="3"></form>',
  );
  type(find('input'), 'ab');
  expect([scope.code, scope.form.code.$error]).toEqual([undefined, { minlength: true }]);
  expect(find('form.ng-dirty.ng-invalid-minlength > .ng-invalid.ng-valid-required')).not.toBeNull();
  type(find('input'), ' abc ');
  expect([scope.code, scope.form.$valid, find('.ng-invalid')]).toEqual(['abc', true, null]);
});

it.each([
  ['type="number"', '1.5', 1.5],
  ['type="email"', 'nobody', undefined],
  ['type="date"', '2020-02-29', new Date(2020, 1, 29)],
  ['type="week"', '2021-W01', new Date(2021, 0, 7)],
  ['ng-list', 'a, b', ['a', 'b']],
])('an input with %s reads %s', (attribute, text, expected) => {
  const { scope, find } = startApp(`<input ${attribute} ng-model="value">`);
  type(find('input'), text);
  expect(scope.value).toEqual(expected);
  expect(find('input').matches('.ng-valid')).toBe(expected !== undefined);
});

it('heeds only the latest answer of an async validator', () => {
  const { scope, find, get } = startApp('<form name="form"><input name="user" ng-model="user"></form>');
  const answers = {};
  scope.form.user.$asyncValidators.free = (name) => (answers[name] = get('$q').defer()).promise;
  for (const name of ['ann', 'anna']) type(find('input'), name);
  scope.$apply(answers.ann.resolve);
  expect([scope.user, find('input').matches('.ng-pending')]).toEqual([undefined, true]);
  scope.$apply(answers.anna.resolve);
  expect([scope.user, scope.form.$valid]).toEqual(['anna', true]);
});

it('holds text back for a pause, or until the form is submitted', async () => {
  const { scope, find } = startApp(
    `<form ng-submit="sent = b"><input ng-model="a" ng-model-options="{debounce: 1}"><textarea ng-model="b" ng-model-options="{updateOn: 'blur'}"></textarea></form>`,
  );
  type(find('input'), 'soon');
  type(find('textarea'), 'later');
  expect(scope.a).toBeUndefined();
  await vi.waitFor(() => expect([scope.a, scope.b]).toEqual(['soon', undefined]));
  find('form').requestSubmit();
  expect([scope.sent, find('form').matches('.ng-submitted')]).toEqual(['later', true]);
});

it('forgets a control that leaves', () => {
  const { scope, set } = startApp(
    '<form name="form"><ng-form name="part" ng-if="on"><input ng-model="a" required></ng-form></form>',
    { data: { on: true } },
  );
  expect(scope.form.$error.required).toEqual([scope.form.part]);
  set({ on: false });
  expect([scope.form.$valid, scope.form.part]).toEqual([true, undefined]);
});

it('binds a select to objects, and clears the model when its option goes', () => {
  const sizes = [{ name: 'S' }, { name: 'L' }];
  const { scope, set, find, texts } = startApp(
    '<select ng-model="size" ng-options="size.name for size in sizes"></select>',
    { data: { sizes } },
  );
  expect(texts('option')).toEqual(['', 'S', 'L']);
  Object.assign(find('select'), { selectedIndex: 2 }).dispatchEvent(new Event('change'));
  expect(scope.size).toBe(sizes[1]);
  expect(texts('option')).toEqual(['S', 'L']);
  set({ sizes: [sizes[0]] });
  expect(scope.size).toBeNull();
});

it('a copy of a form has its state', () => {
  const { scope } = startApp('<form name="form"><input name="a" ng-model="a" required></form>');
  expect(angular.copy(scope.form).a.$error).toEqual({ required: true });
});
