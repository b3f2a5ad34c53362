// One suite for every runner. mocks-runners.test.ts holds the outcome that each of these must have.
const { deepStrictEqual: expectEqual, throws: expectThrows } = require('node:assert');

module.exports = function declareSuite({ describe, it, beforeEach, afterEach, beforeAll }) {
  const { angular, browserTrigger } = window;
  const { module } = angular.mock;

  angular
    .module('shop', [])
    .value('currency', 'EUR')
    .factory('cart', () => ({ items: [] }))
    .factory('unannotated', (cart) => cart);

  describe('an injector for each test', () => {
    const scopes = [];
    beforeEach(module('shop', { currency: 'NOK' }));
    afterEach(inject(($httpBackend) => $httpBackend.verifyNoOutstandingRequest()));

    for (const turn of ['first', 'second']) {
      it(`starts clean, ${turn} time`, inject((cart, currency, $rootScope) => {
        expectEqual([cart.items.push(turn), currency], [1, 'NOK']);
        expectEqual(scopes.filter((scope) => !scope.$$destroyed).length, 0);
        scopes.push($rootScope);
      }));
    }

    it('lasts across an await', async () => {
      module({ currency: 'JPY' });
      inject((cart) => cart.items.push('tea'));
      await new Promise((resolve) => setTimeout(resolve));
      let seen;
      inject((cart, currency) => (seen = [...cart.items, currency]));
      expectEqual(seen, ['tea', 'JPY']);
    });

    it('can be strict', () => {
      inject.strictDi();
      expectThrows(() => inject((unannotated) => unannotated), /\$injector:strictdi/);
    });

    it('drives a view', inject(($compile, $rootScope, $http, $httpBackend) => {
      $rootScope.load = () => $http.get('/price').then(({ data }) => ($rootScope.price = data));
      const button = $compile('<button ng-click="load()">{{price}}</button>')($rootScope);
      $httpBackend.expectGET('/price').respond('12');
      browserTrigger(button);
      $httpBackend.flush();
      expectEqual(button.text(), '12');
    }));

    it('triggers each family of event', () => {
      const field = angular.element('<input>');
      const seen = [];
      field.on('keydown transitionend compositionend', (event) => {
        seen.push(event.keyCode ?? event.elapsedTime ?? event.data);
      });
      browserTrigger(field, 'keydown', { keyCode: 13 });
      browserTrigger(field, 'transitionend', { elapsedTime: 2 });
      browserTrigger(field, 'compositionend', { data: 'é' });
      expectEqual(seen, [13, 2, 'é']);
    });

    it('fails on a missing service', inject((missing) => expectEqual(missing, 'never reached')));
  });

  describe('a shared injector', () => {
    let turns = 0;
    module.sharedInjector();
    beforeAll(module('shop'));

    for (const turn of ['first', 'second']) {
      it(`keeps its services, ${turn} time`, inject((cart) => expectEqual(cart.items.push(turn), ++turns)));
    }
  });

  describe('after a shared injector', () => {
    it('forgets its modules', inject(($injector) => expectEqual($injector.has('cart'), false)));
  });
};
