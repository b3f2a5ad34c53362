import '@dist/angular-route';
import { expect, test } from 'vitest';
import { startApp } from '../../../support/app.ts';

const SLOW = { timeout: 120_000 };

test('a view created 1,000 times leaves no watcher, listener or element behind', SLOW, () => {
  let created = 0;
  function controller($scope) {
    created++;
    $scope.$on('refresh', () => {});
  }
  controller.$inject = ['$scope'];
  const template = '<form><input ng-repeat="n in [1, 2]" ng-model="a[n]" ng-click="b()"></form>';
  const routes = ['$routeProvider', (provider) => void provider.otherwise({ template, controller })];
  const app = startApp('<main ng-view></main>', { modules: ['ngRoute', routes] });
  const census = () => [
    app.scope.$$watchersCount,
    { ...app.scope.$$listenerCount },
    app.root.querySelectorAll('*').length,
  ];
  const first = census();
  expect(first).toEqual([expect.any(Number), expect.objectContaining({ refresh: 1 }), 4]);
  for (let visit = 1; visit < 1000; visit++) app.scope.$apply(() => app.get('$route').reload());
  expect([created, census()]).toEqual([1000, first]);
});
