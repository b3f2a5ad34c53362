import { expect, it } from 'vitest';
import { findingsIn, messages, verdicts } from './support.ts';

it.each([
  [`app.run(['$http', function ($http, $q) { $q.when(); }]);`, 'error annotation-count'],
  [`app.run(['$http', '$log', '$q', function ($http, $q) { $q.when(); }]);`, 'error annotation-count'],
  [`app.run(['$http', function ($http, unused) {}]);`, 'warning annotation-count'],
  [`app.run(['$http', '$q', function ($http) {}]);`, 'warning annotation-count'],
  [`app.run(['$http', '$q', function ($q, $http) {}]);`, 'error annotation-order'],
  [`app.service('a', A); A.$inject = ['$q', '$http']; function A($http, $q) {}`, 'error annotation-order'],
  [`class A { static get $inject() { return ['$q', '$http']; } constructor($http, $q) {} }`, 'error annotation-order'],
  [`hooks.push(['$q', '$http', ($http, $q) => {}]);`, 'error annotation-order'],
  [`app.run(['$log', '$q', function ($q, old) {}]);`, 'warning annotation-order'],
])('reports %s', async (js, verdict) => {
  expect(await verdicts({ js })).toEqual([verdict]);
});

it.each([
  `app.run(['$http', '$q', function (a, b) {}]);`,
  `app.run(['$http', '$q', function (...services) {}]);`,
  `app.run(['$http', '$q', function (http) { use(arguments); }]);`,
  `app.run(['$http', function ($http, limit = 1) { use(limit); }]);`,
  `app.service('a', A); A.$inject = Base.$inject.concat('$q'); function A(one, two) {}`,
  `app.service('a', class extends Base { constructor(one) { super(); } });`,
  `var steps = ['first', 'second', function (done) {}];`,
])('accepts %s', async (js) => {
  expect(await verdicts({ js })).toEqual([]);
});

it('says what the parameter receives', async () => {
  expect(await messages({ js: `app.run(['$q', function ($http, $q) { $q.when(); }]);` })).toEqual([
    "1 annotation for 2 parameters: '$q' receives nothing.",
  ]);
});

it('follows TypeScript, imports and CommonJS to the function', async () => {
  const findings = await findingsIn({
    'index.html': '<html ng-app="app"><script src="main.ts"></script>',
    'main.ts': `import * as angular from 'angular';
      import { Cart } from './parts';
      import shop from '@/shop/module';
      angular.module('app', [shop]).service(Cart.name, Cart as any).run(require('./start'));`,
    'parts/index.ts': `export * from './cart';`,
    'parts/cart.ts': `export class Cart {
      static $inject = ['$htp'];
      constructor(private readonly http: ng.IHttpService, optional?: string) {} }`,
    'shop/module.js': `export default angular.module('shop', []).value('price', 1).name;`,
    'start.js': 'module.exports = function (Cart, price, pirce) {};',
  });
  expect(findings.map(({ file, line, severity }) => `${severity} ${file}:${line}`)).toEqual([
    'error parts/cart.ts:2',
    'error start.js:1',
  ]);
});
