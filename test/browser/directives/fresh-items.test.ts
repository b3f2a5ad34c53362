// An iterable may make its items anew each time that it is read.
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

const pagesOf = (names) => ({
  *[Symbol.iterator]() {
    for (const name of names) yield { name };
  },
});

it.each(['pages', 'pages track by page.name', "pages | orderBy: 'name'", 'pages | filter: {}', 'pages | limitTo: 5'])(
  'rows of "page in %s" settle, keep their elements, and follow changes',
  (source) => {
    const names = ['a', 'b'];
    const app = startApp(`<p ng-repeat="page in ${source}">{{page.name}}</p>`, { data: { pages: pagesOf(names) } });
    const first = app.find('p');
    names.splice(1, 1, 'c', 'd');
    app.set({});
    expect(app.texts('p')).toEqual(['a', 'c', 'd']);
    expect(app.find('p')).toBe(first);
  },
);

it('a select keeps what was picked from such items', () => {
  const app = startApp('<select ng-model="chosen" ng-options="page.name for page in pages"></select>', {
    data: { pages: pagesOf(['a', 'b']) },
  });
  const select = app.find('select');
  select.selectedIndex = 2;
  select.dispatchEvent(new Event('change'));
  expect([app.scope.chosen.name, select.selectedOptions[0].label]).toEqual(['b', 'b']);
});

it('an iterable that keeps its items gives the row an equal item that has replaced one', () => {
  const items = [{ name: 'a' }];
  const pages = { [Symbol.iterator]: () => items.values() };
  const app = startApp('<p ng-repeat="page in pages"></p>', { data: { pages } });
  items[0] = { name: 'a' };
  app.set({});
  expect(angular.element(app.find('p')).scope().page).toBe(items[0]);
});
