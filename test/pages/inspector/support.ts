import { openFiles, scriptTags } from '../../support/pages.ts';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian";

const APP = `
  window.seen = { digests: 0, getters: 0, events: [] };
  for (const type of ['click', 'mousedown', 'keydown', 'input', 'focusin'])
    document.addEventListener(type, () => seen.events.push(type));

  class Account {
    get balance() { return ++seen.getters * 100; }
  }
  angular.module('shop', [])
    .config(($compileProvider) => void $compileProvider.debugInfoEnabled(location.search === '?debug'))
    .run(($rootScope) => {
      $rootScope.currency = 'EUR';
      $rootScope.$watch(() => void seen.digests++);
    })
    .controller('Till', function ($scope) {
      $scope.users = ['Ann', 'Bo'];
      $scope.markup = '<img src=x onerror=alert(1)>';
      $scope.numbers = Array.from({ length: 10000 }, (_, index) => index);
      $scope.account = new Account();
      $scope.loop = { name: 'ring' };
      $scope.loop.next = $scope.loop;
      $scope.prices = new Map([['tea', 3]]);
      $scope.clicks = 0;
    })
    .controller('Aisle', function ($scope) { $scope.shelf = 4; })
    .directive('saleBadge', () => ({ restrict: 'E', scope: {}, replace: true, template: '<u id="sale"></u>' }))
    .component('userCard', { bindings: { user: '<' }, template: '<b>{{$ctrl.user}}</b>' });`;

const BODY = `<body ng-app="shop"><main ng-controller="Till as till">
  <button ng-click="clicks = clicks + 1">Add</button> <output ng-bind="clicks"></output>
  <p ng-repeat="user in users | orderBy"><user-card user="user"></user-card> <button disabled>{{user}}</button></p>
  <form name="order"><input name="email" ng-model="email" required></form>
</main>`;

/** A shop under a strict policy, with debug info off unless `address` is `?debug`. */
export async function openShop({ isLate = false, more = '', ...options } = {}) {
  const scripts = scriptTags('/dist/angular.js', ...(isLate ? [] : ['/dist/angular-inspector.js']), '/app.js');
  const files = { '/': `<!doctype html><html ng-csp>${scripts}${BODY}${more}`, '/app.js': APP };
  const page = await openFiles(files, { policy: POLICY, ...options });
  await page.locator('user-card b').first().waitFor();
  if (isLate) await page.evaluate('import("/dist/angular-inspector.js").then(() => {})');
  return page;
}

/** The parts of the panel, found as assistive technology finds them. */
export function panelOf(page) {
  const panel = page.getByRole('region', { name: 'Inspector' });
  const [tree, details] = ['Components', 'Details'].map((name) => panel.getByRole('tree', { name }));
  return {
    panel,
    tree,
    details,
    names: tree.locator('.label'),
    selected: tree.getByRole('treeitem', { selected: true }).locator('.label'),
    row: (label) => details.getByRole('treeitem').filter({ has: page.getByText(label, { exact: true }) }),
    button: (name) => panel.getByRole('button', { name, exact: true }),
    boxes: page.locator('gradian-inspector .box'),
  };
}

export const inspect = (page, selector) =>
  page.evaluate((selector) => angular.inspector.open(document.querySelector(selector)), selector);
