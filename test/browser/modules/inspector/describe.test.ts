import '@dist/angular-inspector';
import '@dist/angular-route';
import { describe, expect, it } from 'vitest';
import { startApp } from '../../../support/app.ts';

const { inspector } = angular;

const SHOP = `<p id="outside"></p>
  <main ng-controller="Shop as shop">
    <user-card ng-repeat="user in users" user="user"><i class="given">{{user}}</i></user-card>
    <form><input ng-model="query"></form>
    <div ng-badge></div>
  </main>`;

const startShop = (hasDebugInfo) =>
  startApp(SHOP, {
    data: { users: ['Ann', 'Bo'] },
    setup: (module) =>
      module
        .config(['$compileProvider', (provider) => void provider.debugInfoEnabled(hasDebugInfo)])
        .controller('Shop', function () {})
        .directive('ngBadge', () => ({ scope: {}, template: '<u></u>' }))
        .component('userCard', {
          bindings: { user: '<' },
          transclude: true,
          template: '<b ng-if="$ctrl.user">{{$ctrl.user}}</b><span ng-transclude></span>',
        }),
  });

describe.each([true, false])('angular.inspector.describe, with debug info %s', (hasDebugInfo) => {
  it('names the nearest component, controller or isolated directive', () => {
    const { find } = startShop(hasDebugInfo);
    const names = ['#outside', 'main', 'user-card', 'b', 'input', 'u'].map(
      (selector) => inspector.describe(find(selector)).component,
    );
    expect(names).toEqual([null, 'Shop', 'userCard', 'userCard', 'Shop', 'ngBadge']);
  });

  it("gives the scope that the element's own bindings see", () => {
    const { find, scope } = startShop(hasDebugInfo);
    const scopeAt = (selector) => inspector.describe(find(selector)).scope;
    expect(scopeAt('#outside')).toBe(scope);
    expect(scopeAt('user-card + user-card').user).toBe('Bo');
    expect(scopeAt('user-card + user-card b').$ctrl.user).toBe('Bo');
    expect([scopeAt('.given').user, scopeAt('.given').$ctrl]).toEqual(['Ann', undefined]);
  });
});

describe('angular.inspector.describe', () => {
  it('agrees with element.scope() on every element', () => {
    const { root } = startShop(true);
    for (const element of root.querySelectorAll('*'))
      expect(inspector.describe(element).scope).toBe(angular.element(element).scope());
  });

  it('leaves debug info off', () => {
    const { find } = startShop(false);
    inspector.describe(find('b'));
    expect([angular.element(find('b')).scope(), find('.ng-scope')]).toEqual([undefined, null]);
  });

  it("names a route's controller as it was registered", () => {
    const { find } = startApp('<div ng-view></div>', {
      modules: ['ngRoute'],
      setup: (module) =>
        module
          .controller('Inbox', ['$scope', function () {}])
          .config([
            '$routeProvider',
            (routes) => void routes.otherwise({ controller: 'Inbox', template: '<h1></h1>' }),
          ]),
    });
    expect(inspector.describe(find('h1')).component).toBe('Inbox');
  });

  it('takes a jqLite list or a text node, and knows nothing outside an app', () => {
    const { find } = startShop(true);
    expect(inspector.describe(angular.element(find('b'))).component).toBe('userCard');
    expect(inspector.describe(find('b').firstChild).component).toBe('userCard');
    expect(inspector.describe(document.head)).toEqual({ component: null, scope: null });
  });

  it.each([[null], ['main'], [[]]])('refuses %j', (target) => {
    expect(() => inspector.describe(target)).toThrow('angular.inspector.describe needs an element');
    expect(() => inspector.open(target)).toThrow('angular.inspector.open needs an element');
  });
});
