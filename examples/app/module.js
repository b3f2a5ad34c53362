import { formField, guardSubmit, plainMarkup, uniqueAmong } from './forms.js';
import { itemEditor } from './item-editor.js';
import { card, statTile } from './panels.js';
import { appShell, Toasts } from './shell.js';
import { Stock } from './stock.js';
import { sortBy, stockList } from './stock-list.js';

routes.$inject = ['$routeProvider'];
function routes($routeProvider) {
  const resolve = { stock: ['stock', (stock) => stock.load()] };
  $routeProvider
    .when('/stock', { template: '<stock-list></stock-list>', resolve })
    .when('/stock/:id', { template: '<item-editor></item-editor>', resolve })
    .otherwise('/stock');
}

// A run block, since the first route may fail before any component has its template.
watchRoutes.$inject = ['$rootScope'];
function watchRoutes($rootScope) {
  $rootScope.$on('$routeChangeSuccess', () => ($rootScope.hasRouteFailed = false));
  $rootScope.$on('$routeChangeError', () => ($rootScope.hasRouteFailed = true));
}

export default angular
  .module('stockroom', ['ngAnimate', 'ngMessages', 'ngRoute', 'ngSanitize'])
  .config(routes)
  .run(watchRoutes)
  // Animation is opt-in, so that a thousand table rows do not pay for it.
  .config(['$animateProvider', ($animateProvider) => $animateProvider.classNameFilter(/\banimated\b/)])
  // Other modules add their own links, and templates for the header.
  .factory('menu', () => ({ links: [{ path: '/stock', label: 'Stock' }], tools: [] }))
  .service({ stock: Stock, toasts: Toasts })
  .component({ appShell, card, formField, itemEditor, statTile, stockList })
  .directive({ plainMarkup, sortBy, uniqueAmong })
  .decorator('ngSubmitDirective', guardSubmit);
