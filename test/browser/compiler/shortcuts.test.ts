import { describe, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { decorateService, recording } from '../../support/decorators.ts';

describe('attributes that clones share', () => {
  test.each([
    ['another directive', 'ng-show="true" probe', (link) => (module) => module.directive('probe', () => link)],
    [
      'a decorator of a built-in',
      'ng-show="true"',
      (link) => decorateService('ngShowDirective', ([show]) => [{ ...show, compile: () => link }]),
    ],
  ])('are copied for %s', (_, attributes, setupWith) => {
    const link = (scope, _element, attrs) => attrs.$set('title', `row ${scope.n}`);
    const app = startApp(`<p ng-repeat="n in [1, 2]" ${attributes}></p>`, { setup: setupWith(link) });
    expect([...app.root.querySelectorAll('p')].map(({ title }) => title)).toEqual(['row 1', 'row 2']);
  });

  test("show what another directive's compile has rewritten", () => {
    const setup = (module) =>
      module.directive('ngBind', () => ({ compile: (_element, attrs) => void (attrs.ngBind += ' * 10') }));
    expect(startApp('<p ng-repeat="n in [1, 2]" ng-bind="n"></p>', { setup }).text()).toBe('1020');
  });
});

describe('what rows parse only once', () => {
  test('is parsed for each when $parse is decorated', () => {
    const calls = [];
    startApp('<p ng-repeat="n in [1, 2, 3]" ng-class="tone"></p>', { setup: recording('$parse', calls) });
    expect(calls.filter(([source]) => source === 'tone')).toHaveLength(3);
  });

  test('is interpolated for each when $interpolate is decorated', () => {
    const calls = [];
    const setup = (module) => recording('$interpolate', calls)(module).component('tag', { bindings: { text: '@' } });
    startApp('<tag ng-repeat="n in [1, 2, 3]" text="{{n}}"></tag>', { setup });
    expect(calls.filter(([text, mustHaveExpression]) => text === '{{n}}' && !mustHaveExpression)).toHaveLength(3);
  });
});

test("built-ins go through a decorated $controller and the scope prototype's $watch", () => {
  const calls = [];
  const app = startApp('<p ng-if="shown" ng-class="tone">{{text}}<input ng-model="text"></p>', {
    setup: recording('$controller', calls),
  });
  const watch = vi.spyOn(Object.getPrototypeOf(app.scope), '$watch');
  app.set({ shown: true });
  expect(calls).toHaveLength(1);
  expect(watch.mock.calls.map(([source]) => source.exp)).toEqual(expect.arrayContaining(['tone', '{{text}}']));
});

test('a cloned template follows a function that returns another, and keeps nothing of an earlier use', () => {
  const setup = (module) =>
    module.directive('note', () => ({
      template: (_element, attrs) => `<b>${attrs.note}</b>`,
      compile: (element) => void element.find('b').append('!'),
    }));
  expect(startApp('<p note="a"></p><p note="a"></p><p note="b"></p>', { setup }).texts('b')).toEqual([
    'a!',
    'a!',
    'b!',
  ]);
});
