import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { startExtras, takeCodes, withTemplates } from './support.ts';

const CHAIN = `<p ng-if="a">A</p> <!-- a note -->
  <p ng-else-if="b">B</p><p data-ng-else-if="c">C</p> <p ng-else>D</p>`;

test.each([true, false])('shows, and makes, only the first branch that holds (debug info: %s)', (debug) => {
  const made = [];
  const setup = (module) =>
    module
      .config(['$compileProvider', (provider) => void provider.debugInfoEnabled(debug)])
      .directive('p', () => (_scope, element) => made.push(element.text()));
  const app = startExtras(CHAIN, { setup });
  expect(made).toEqual(['D']);
  const follows = (a, b, c) => {
    const before = app.text();
    made.length = 0;
    app.set({ a, b, c });
    const wanted = a ? 'A' : b ? 'B' : c ? 'C' : 'D';
    expect([app.text(), made]).toEqual([wanted, wanted === before ? [] : [wanted]]);
  };
  fc.assert(fc.property(fc.boolean(), fc.boolean(), fc.boolean(), follows), { seed: 7 });
});

test('a condition is not evaluated while an earlier one holds', () => {
  const isAdmin = vi.fn((user) => user.admin);
  const app = startExtras('<p ng-if="!user">out</p><p ng-else-if="isAdmin(user)">admin</p>', { data: { isAdmin } });
  expect(isAdmin).not.toHaveBeenCalled();
  app.set({ user: { admin: true } });
  expect(app.text()).toBe('admin');
  app.set({ user: null });
  expect(app.text()).toBe('out');
});

test("a branch's scope is destroyed when it goes", () => {
  const app = startExtras(CHAIN);
  const scope = angular.element(app.find('p')).scope();
  app.set({ b: true });
  expect(scope.$$destroyed).toBe(true);
});

test('one-time conditions settle, for the branches after them too', () => {
  const app = startExtras('<p ng-if="::a">A</p><p ng-else-if="::b">B</p><p ng-else>C</p>');
  expect(app.text()).toBe('C');
  app.set({ a: false, b: true });
  app.set({ a: true, b: false });
  expect(app.text()).toBe('B');
});

test('chains nest, repeat, follow each other, and work in transcluded content and templates', () => {
  const app = startExtras(
    `<div ng-repeat="n in [0, 1, 2]">
      <i ng-if="n == 0">zero</i><i ng-else-if="n == 1">one</i><b ng-else><i ng-if="a">a</i><i ng-else>many</i></b></div>
    <my-box>${CHAIN}${CHAIN}</my-box>`,
    {
      data: { c: true },
      setup: (module) =>
        withTemplates(module, { 'box.html': `${CHAIN}<ng-transclude></ng-transclude>` }).component('myBox', {
          transclude: true,
          templateUrl: 'box.html',
        }),
    },
  );
  expect(app.texts('i, p')).toEqual(['zero', 'one', 'many', 'D', 'C', 'C']);
});

test('a branch may repeat, include, or span several elements', () => {
  const app = startExtras(
    `<p ng-if-start="a">A1</p><p ng-if-end>A2</p> <p ng-else-if="b" ng-repeat="n in [1, 2]">B{{n}}</p>
    <p ng-else-if="c" ng-include="'c.html'"></p> <p ng-else-start>D1</p><p ng-else-end>D2</p>`,
    { setup: (module) => withTemplates(module, { 'c.html': 'C' }) },
  );
  const shown = [{}, { c: 1 }, { b: 1 }, { a: 1 }, { a: 0, b: 0, c: 0 }].map(
    (values) => (app.set(values), app.texts('p').join()),
  );
  expect(shown).toEqual(['D1,D2', 'C', 'B1,B2', 'A1,A2', 'D1,D2']);
});

test.each([
  '<p ng-else>X</p>',
  '<p ng-else-if="true">X</p>',
  '<p ng-if="a"></p><hr><p ng-else>X</p>',
  '<p ng-if="a"></p>text<p ng-else>X</p>',
  '<div><p ng-if="a"></p></div><p ng-else>X</p>',
  '<p ng-if="a"></p><p ng-else></p><p ng-else>X</p>',
  '<p ng-if="a"></p><p ng-repeat="n in []"></p><p ng-else>X</p>',
  '<p ng-repeat="n in [1]" ng-if="a"></p><p ng-else>X</p>',
  '<div ng-switch="1"><p ng-if="a"></p><p ng-switch-when="1" ng-else>X</p></div>',
])('a stray branch is an error, and shows nothing: %s', (html) => {
  const app = startExtras(`${html}{{1 + 1}}`);
  expect([takeCodes(app), app.text().replace('text', '')]).toEqual([['ngExtras:strayelse'], '2']);
});

test.each(['ng-else="b"', 'ng-else-if', 'ng-else-if=" "'])('%s is an error', (attribute) => {
  expect(takeCodes(startExtras(`<p ng-if="a"></p><p ${attribute}></p>`))).toEqual(['ngExtras:badelse']);
});

test("takes a template engine's bare attribute", () => {
  expect(startExtras('<p ng-if="a"></p><p ng-else="ng-else">X</p>').text()).toBe('X');
});

test('an ng-if with no else has no more watchers than before', () => {
  expect(startExtras('<p ng-if="a"></p><p></p>').scope.$$watchersCount).toBe(1);
});

const showWhen = (scope, anchor, attrs, _required, transclude) => {
  let shown;
  scope.$watch(attrs.ngIf, (value) => {
    shown?.remove();
    shown = value ? transclude((clone) => anchor.after(clone)) : undefined;
  });
};
const ownIf = { priority: 600, terminal: true, transclude: 'element', $$tlb: true };

test.each([
  ['replaced', (module) => module.replaceDirective('ngIf', [() => ({ ...ownIf, link: showWhen })])],
  [
    'replaced with a pre-link',
    (module) => module.replaceDirective('ngIf', [() => ({ ...ownIf, link: { pre: showWhen } })]),
  ],
  [
    'decorated to have only a compile function',
    (module) =>
      module.decorator('ngIfDirective', [
        '$delegate',
        ([{ link, ...ngIf }, ...others]) => [{ ...ngIf, compile: () => link }, ...others],
      ]),
  ],
])('follows an ng-if that is %s', (_name, setup) => {
  const app = startExtras(CHAIN, { setup });
  expect([{}, { b: true }, { a: true }].map((values) => (app.set(values), app.text()))).toEqual(['D', 'B', 'A']);
});
