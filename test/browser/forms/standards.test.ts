// Where the HTML standard has moved on since AngularJS, a form follows the browser.
import { describe, expect, it } from 'vitest';
import { startApp, type } from '../../support/app.ts';

const modelOf = (field) => angular.element(field).controller('ngModel');

describe('a form in a dialog', () => {
  it.each([
    ['method="dialog"', '', true],
    ['method="DIALOG"', '', true],
    ['', 'formmethod="dialog"', true],
    ['method="post"', 'formmethod="dialog"', true],
    ['method="dialog"', 'formmethod="post"', false],
    ['method="dialog"', 'formmethod=""', false],
    ['', '', false],
  ])('with <form %s> and <button %s> is submitted, and closes it: %s', (form, button, closes) => {
    const app = startApp(`<dialog open><form name="order" ng-submit="sent = note" ${form}>
      <input name="method" ng-model="note" ng-model-options="{ updateOn: 'submit' }">
      <button value="yes" ${button}></button></form></dialog>`);
    type(app.find('input'), 'typed');
    app.find('button').click();
    const { open, returnValue } = app.find('dialog');
    expect([open, returnValue]).toEqual(closes ? [false, 'yes'] : [true, '']);
    expect([app.scope.sent, app.scope.order.$submitted]).toEqual(['typed', true]);
  });
});

describe('text that a number field cannot read', () => {
  function startWithBadInput() {
    const app = startApp('<input type="number" ng-model="count">', { data: { count: 4 } });
    const field = app.find('input');
    field.focus();
    field.select();
    document.execCommand('insertText', false, '-');
    expect(modelOf(field).$error).toEqual({ number: true });
    return { ...app, field };
  }

  it.each([null, '', 7])('gives way to a model of %j', (count) => {
    const { field, set } = startWithBadInput();
    set({ count });
    expect([field.validity.badInput, field.value, modelOf(field).$error]).toEqual([false, String(count ?? ''), {}]);
  });

  it('stays through other digests, so that typing can go on', () => {
    const { scope, set } = startWithBadInput();
    set({ other: 1 });
    document.execCommand('insertText', false, '5');
    expect(scope.count).toBe(-5);
  });
});

it('a week field shows the week that the browser puts each day in', () => {
  const app = startApp(`<input type="week" ng-model="day" ng-model-options="{ timezone: 'UTC' }">`);
  const weekOf = (day) => (app.set({ day: new Date(day) }), app.find('input').value);
  const days = ['2018-12-30', '2018-12-31', '2016-01-03', '2016-01-04', '2027-01-01', '2023-06-18'];
  expect(days.map(weekOf)).toEqual(['2018-W52', '2019-W01', '2015-W53', '2016-W01', '2026-W53', '2023-W24']);
  type(app.find('input'), '2020-W53');
  expect(app.scope.day).toEqual(new Date('2020-12-31'));
});

it.each([
  ['type="email" multiple', 'a@one.test, b@two.test', true],
  ['type="email" multiple', 'a@one.test,b', false],
  ['type="email" multiple', 'a@one.test,', false],
  ['type="email" multiple ng-list', 'a@one.test,b@two.test', true],
  ['type="email"', 'a@one.test,b@two.test', false],
  ['type="email" multiple pattern="\\w@one\\.test"', 'a@one.test,b@one.test', true],
  ['type="email" multiple pattern=".+@one\\.test"', 'a@two.test,b@one.test', false],
  ['pattern="\\p{Lu}\\p{Ll}+"', 'Émile', true],
  ['pattern="\\p{Lu}\\p{Ll}+"', 'émile', false],
  ['pattern="[\\p{L}--[a-z]]"', 'a', false],
  ['pattern="."', '🙂', true],
  ['pattern="a|b"', 'ab', false],
])('<input %s> judges %s as the browser does', (attributes, text, isValid) => {
  const field = startApp(`<input ng-model="value" ${attributes}>`).find('input');
  type(field, text);
  expect([modelOf(field).$valid, field.checkValidity()]).toEqual([isValid, isValid]);
});

it.each([
  ['pattern="[\\w-.]+"', 'a-b', 'a b'],
  ['ng-pattern="rule"', 'p{L}', 'é'],
  ['ng-pattern="pattern"', 'p{L}', 'é'],
])('<input %s>, which the browser does not judge, keeps its old meaning', (attributes, good, bad) => {
  const data = { rule: '\\p{L}', pattern: '\\p{L}' };
  const field = startApp(`<input ng-model="value" ${attributes}>`, { data }).find('input');
  expect([good, bad].map((text) => (type(field, text), modelOf(field).$valid))).toEqual([true, false]);
});

it('a radio group keeps its name in the form until its last button goes', () => {
  const app = startApp(`<form name="order">
    <input ng-repeat="size in sizes" type="radio" name="size" ng-model="$parent.chosen" ng-value="size" required></form>`);
  for (const sizes of [[1, 2, 3], [1, 2], [2]]) {
    app.set({ sizes });
    expect(app.scope.order.size).toBe(modelOf(app.find('input:last-of-type')));
  }
  app.set({ sizes: [] });
  expect(['size' in app.scope.order, app.scope.order.$valid]).toEqual([false, true]);
});

it.each(['{}', `{ updateOn: 'blur' }`])('leaving a field ends a composition, with options %s', (options) => {
  const app = startApp(`<input ng-model="word" ng-model-options="${options}">`);
  const field = app.find('input');
  field.dispatchEvent(new CompositionEvent('compositionstart'));
  type(field, 'ni');
  expect(app.scope.word).toBeUndefined();
  field.dispatchEvent(new Event('blur'));
  expect(app.scope.word).toBe('ni');
});
