// The part of the demo that only Gradian can run.
import { dashboard, toggle } from './dashboard.js';
import { inspectButton } from './inspect-button.js';
import { localeSwitch } from './locale-switch.js';

export default angular
  .module('stockroom.plugins', ['stockroom', 'ngExtras'])
  .config([
    '$routeProvider',
    ($routeProvider) => {
      const resolve = { stock: ['stock', (stock) => stock.load()] };
      $routeProvider.when('/plugins', { template: '<dashboard></dashboard>', resolve });
    },
  ])
  .run([
    'menu',
    (menu) => {
      menu.links.push({ path: '/plugins', label: 'Plug-ins' });
      menu.tools.push('plugins/tools.html');
    },
  ])
  .component({ dashboard, inspectButton, localeSwitch })
  .directive({ toggle })
  // A plug-in's code is fetched when it is first switched on.
  .lazyComponent('lowStock', () => import('./low-stock.js'))
  .lazyComponent('worthChart', () => import('./worth-chart.js'))
  .lazyComponent('deliveryList', () => import('./delivery-list.js'))
  .value('plugins', [
    { title: 'Running low', component: 'low-stock', isOn: true },
    { title: 'Worth by category', component: 'worth-chart', isOn: true },
    { title: 'Deliveries', component: 'delivery-list', isOn: false },
  ]);
