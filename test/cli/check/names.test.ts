import { describe, expect, it } from 'vitest';
import { app, findingsIn, messages, verdicts } from './support.ts';

const js = `app.filter('money', () => String).factory('cart', () => ({})).controller('Shop', function () {})
  .component('userCard', { bindings: { userName: '<' } }).directive('autoSave', () => ({}));\n`;

describe('with the whole app in sight', () => {
  it.each([
    [{ html: '{{ a | monye }}' }, 'error unknown-filter', 'money'],
    [{ js: `app.run(($filter) => $filter('dat'));` }, 'error unknown-filter', 'date'],
    [{ html: '<p ng-controller="Shpo as shop"></p>' }, 'error unknown-controller', 'Shop'],
    [{ js: `app.component('c', { controller: 'shop' });` }, 'error unknown-controller', 'Shop'],
    [{ js: `app.run(function ($htp) {});` }, 'error unknown-service', '$http'],
    [{ js: `app.service('s', ['crat', function (cart) {}]);` }, 'error unknown-service', 'cart'],
    [{ js: `app.config((cartProvidr) => {});` }, 'error unknown-service', 'cartProvider'],
    [{ js: `app.provider('p', function () { this.$get = (crat) => 1; });` }, 'error unknown-service', 'cart'],
    [{ js: `app.run(($injector) => $injector.get('crat'));` }, 'error unknown-service', 'cart'],
    [{ requires: ['ngRuote'] }, 'error unknown-module', 'ngRoute'],
    [{ js: `angular.module('apq').run(() => {}); angular.module('apq');` }, 'error unknown-module', 'app'],
    [{ html: '<a ng-clik="a = 1"></a>' }, 'error unknown-attribute', 'ng-click'],
    [{ html: '<a auto-sve></a>' }, 'warning unknown-attribute', 'auto-save'],
    [{ html: '<user-crad></user-crad>' }, 'warning unknown-element', 'user-card'],
    [{ html: '<user-card userName="a"></user-card>' }, 'warning unknown-binding', 'user-name'],
  ])('reports %j', async (parts, verdict, suggestion) => {
    const findings = await findingsIn(app({ ...parts, js: js + (parts.js ?? '') }));
    expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([verdict]);
    expect(findings[0].message).toContain(`Did you mean '${suggestion}'?`);
  });

  it.each([
    {
      html: '<user-card ng-controller="Shop" user-name="a | money" auto-save class="a"></user-card><x-other></x-other>',
    },
    {
      html: '<input ng-model="a" ng-trim="false" ng-attr-size="1" ng-prop-a="b"><p ng-if-start="a"></p><p ng-if-end></p>',
    },
    { html: '<p ng-extra="1"></p>', js: `app.directive('p', () => (scope, element, attrs) => attrs.ngExtra);` },
    { js: `app.run((_cart_, moneyFilter, autoSaveDirective, $injector, $$rAF) => {});` },
    { js: `app.run(($injector) => { try { $injector.get('optional'); } catch {} });` },
    { js: `app.run(($injector) => $injector.has('optional') && $injector.get('optional'));` },
    { js: `app.config(($provide) => $provide.value({ limit: 1 })).run((limit) => {});` },
    { js: `app.controller('A', function (user) {}).run(($controller) => $controller('A', { user: 1 }));` },
    { js: `other.factory('a', function (container) {}); list.filter(test, 1); var routes = { controller: 'Api' };` },
  ])('accepts %j', async (parts) => {
    expect(await verdicts({ ...parts, js: js + (parts.js ?? '') })).toEqual([]);
  });

  it('names the companion that is not required', async () => {
    const parts = { js: 'app.run(($route) => {});' };
    expect(await messages(parts)).toEqual([expect.stringContaining("module 'ngRoute'")]);
    expect(await messages({ ...parts, requires: ['ngRoute'] })).toEqual([]);
  });

  it("reads both routers' routes, and gives their controllers what they resolve", async () => {
    const findings = await messages({
      requires: ['ngRoute'],
      js: `app.provider('$state', {}).controller('A', function (order, odrer) {})
        .config(($routeProvider, $stateProvider) => {
          $routeProvider.when('/', { controller: 'A', resolve: { order: (missing) => 1 } });
          $stateProvider.state('a', { views: { main: { controller: 'Nobody' } } });
        });`,
    });
    expect(findings.map((text) => /'(\w+)'/.exec(text)[1])).toEqual(['odrer', 'missing', 'Nobody']);
  });
});

describe('with part of the app out of sight', () => {
  const html = '{{ a | monye }} {{ a | translate }}';

  it.each([
    ['a library from another host', { requires: ['lib'], head: '<script src="https://cdn.example/lib.js"></script>' }],
    [
      'a package that is not installed',
      { requires: ['lib'], 'package.json': '{ "dependencies": { "angular-lib": "1" } }' },
    ],
    ['names that are computed', { 'more.js': 'names.forEach((name) => app.filter(name, () => String));' }],
  ])('only warns of near misses, given %s', async (_, parts) => {
    expect(await verdicts({ html, js, ...parts })).toEqual(['warning unknown-filter']);
  });

  it("only warns, given a script from the server's own route", async () => {
    const head = '<script src="/api/settings.js"></script>';
    expect(await verdicts({ html, js, head })).toEqual(['warning unknown-filter', 'warning unknown-filter']);
  });

  it('only warns without a page that starts the app', async () => {
    const [finding] = await findingsIn({ 'a.js': `angular.module('part', []).run((api) => {});` });
    expect(finding).toMatchObject({ severity: 'warning', rule: 'unknown-service' });
  });

  it('reports a missing module, and not what it would have registered', async () => {
    expect(await verdicts({ requires: ['charts'], html: '{{ a | plot }}', js: 'app.run((plotter) => {});' })).toEqual([
      'error unknown-module',
    ]);
  });

  it("takes a name that is used again and again for a library's, and a near miss of it for a slip", async () => {
    const parts = { requires: ['pascalprecht.translate'], head: '<script src="bower_components/a.js"></script>' };
    expect(await messages({ ...parts, html: '{{ a | translate }}\n{{ b | translate }}\n{{ c | translte }}' })).toEqual([
      "No filter is named 'translte'. Did you mean 'translate'?",
    ]);
  });

  it("compares a module's name with its package's", async () => {
    const manifest = { 'bower.json': '{ "dependencies": { "ng-file-upload": "1" } }' };
    expect(await verdicts({ ...manifest, requires: ['ngFileUpload'] })).toEqual([]);
    expect(await verdicts({ ...manifest, requires: ['ngFileUplod'] })).toEqual(['warning unknown-module']);
  });

  it.each([
    ['a loop', `['monet', 'translate', 'monye'].forEach((name) => app.filter(name, () => String));`],
    ['a helper', `addFilter('monye', String); addFilter('translate', String);`],
    ['an object that grows', `var all = {}; all.monye = all.translate = () => String; app.filter(all);`],
    ['a script that cannot be parsed', `app.filter('monye', f).filter('translate', f) ) // gradian-ignore`],
    ["a bundler's eval", `eval("app.filter('monye', f).filter('translate', f)");`],
  ])('is silent about names that may come from %s', async (_, script) => {
    expect(await verdicts({ html, js, 'more.js': script })).toEqual([]);
  });
});
