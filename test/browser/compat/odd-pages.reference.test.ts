// One app runs on pages that have changed the browser's globals and built-ins, as old libraries do.
import ourCore from '@dist/angular?raw';
import ourMocks from '@dist/angular-mocks?raw';
import referenceCore from 'angular/angular.min.js?raw';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runInFrame } from '../../support/frame.ts';

const ownGlobals = (names) => [`its own ${names}`, names.replace(/(\w+),?/g, 'window.$1 = function () {};')];

const HABITS = [
  ['a global URL that is text', `window.URL = '/api/';`],
  ownGlobals('URL, Element, Node'),
  ownGlobals('Text, Comment, Option, Event, Range, Selection, Request, Headers, Document, Location, History'),
  ['a replaceAll that takes a pattern', `String.prototype.replaceAll = function () { return 'replaced'; };`],
  [
    'a startsWith that takes no position',
    `String.prototype.startsWith = function (part) { return this.indexOf(part) === 0; };`,
  ],
  ['an Array.from that takes no mapper', `Array.from = function (list) { return [].slice.call(list || []); };`],
  ['an enumerable method on arrays', `Array.prototype.last = function () {};`],
  ['an enumerable method on objects', `Object.prototype.describe = function () {};`],
];

const MARKUP = `<form name="order"><input name="mail" type="email" ng-model="mail" required>
  <input type="date" ng-model="day"><select ng-model="size" ng-options="size for size in ['S', 'M']"></select>
  <select ng-model="tags" multiple><option>a</option><option>b</option></select></form>
  <price-tag ng-repeat="row in rows | filter: 'k' | orderBy: '-price'" row="row" label="No. {{$index}}"></price-tag>
  <a ng-href="/items/{{mail}}" ng-class="{ on: rows.length && size !== 'S' }" ng-click="size = 'S'">\\{\\{ {{::size}}</a>
  <img ng-attr-data-day="{{day | date: 'yyyy-MM-dd HH:mm' : '+05:30'}}" ng-style="{ width: '1px' }">
  <ng-pluralize count="rows.length" when="{ one: 'a row', other: '{} rows' }"></ng-pluralize>
  <p ng-switch="size"><b ng-switch-when="S">small</b></p><div ng-include="'note.html'"></div>`;

function shop() {
  const [errors, sent] = [[], []];
  angular
    .module('shop', [])
    .value('$exceptionHandler', (error) => errors.push(String(error)))
    .value('$httpBackend', (_method, url, body, done) => (sent.push([url, body]), done(200, 'note', 'a: b')))
    .component('priceTag', {
      bindings: { row: '<', label: '@' },
      template: '{{$ctrl.label}} {{$ctrl.row.price | currency}}',
    });
  const { get } = angular.bootstrap(document.body, ['shop']);
  const scope = get('$rootScope');
  const rows = [1, 2].map((price) => ({ name: 'kettle', price }));
  scope.$apply(() => Object.assign(scope, { rows, mail: 'a@b.test', day: new Date(0), size: 'M', tags: ['b'] }));
  document.querySelector('a').click();
  get('$http').post('/orders', rows[0], { params: { q: 'a b' } });
  scope.$apply(() => (rows[0].price = 3));
  const url = get('$location').url('/a%20b?c=d#e').url();
  const fields = [].map.call(document.querySelectorAll('input, select'), (field) => field.value);
  const link = document.querySelector('a');
  const text = document.body.textContent.replace(/\s+/g, ' ');
  const { day } = document.querySelector('img').dataset;
  return [errors, sent, url, fields, text, day, link.pathname, link.className, scope.order.$valid];
}

function suite() {
  const { get } = angular.injector(['ng', 'ngMock']);
  const seen = [];
  get('$httpBackend')
    .whenRoute('GET', '/items/:id')
    .respond((_method, _url, _body, _headers, params) => [200, params]);
  get('$http')
    .get('/items/7?q=a+b&q=c')
    .then(({ data }) => seen.push(data));
  get('$httpBackend').flush();
  const date = new angular.mock.TzDate(-1, '2020-01-31T09:00:00.000Z');
  return [seen, date.getHours(), angular.mock.dump(angular.element('<p>a</p>'))];
}

function outcomeOf(app, scripts, markup = '') {
  const page = runInFrame([]);
  onTestFinished(() => page.frameElement.remove());
  // Gives the frame its parent's address, since $location can do nothing with about:blank.
  page.document.open();
  page.document.write(`<!doctype html><body>${markup}`);
  page.document.close();
  for (const source of scripts) page.eval(source);
  return JSON.parse(JSON.stringify(page.eval(`(${app})()`)));
}

let expected;

describe.each(HABITS)('on a page with %s', (_name, habit) => {
  it('an app works as it does on 1.8.3 in a clean page, whichever script comes first', () => {
    expected ??= outcomeOf(shop, [referenceCore], MARKUP);
    expect(expected[0]).toEqual([]);
    expect(outcomeOf(shop, [habit, ourCore], MARKUP)).toEqual(expected);
    expect(outcomeOf(shop, [ourCore, habit], MARKUP)).toEqual(expected);
  });

  it('ngMock answers requests, and reads dates', () => {
    expect(outcomeOf(suite, [habit, ourCore, ourMocks])).toEqual([[{ id: '7', q: ['a b', 'c'] }], 10, '<p>a</p>']);
  });
});
