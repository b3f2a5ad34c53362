import { describe, expect, it } from 'vitest';
import { messages, verdicts } from './support.ts';

const component = (controller, template, more = '') => ({
  js: `${more}\napp.component('c', { bindings: { item: '<' }, require: { form: '^' }, controller: ${controller}, template: \`${template}\` });`,
});

describe("a controller's members", () => {
  it.each([
    ['a function', 'function () { var vm = this; vm.total = 1; }'],
    ['a class', 'class { total() { return [1].map(function () {}.bind(this)); } }'],
    ['a subclass', 'class extends Base {}', 'class Base { get total() {} }'],
    ['a prototype', 'Cart', 'function Cart() {} Cart.prototype.total = function () {};'],
    ['a registered name', "'Cart'", "app.controller('Cart', [function () { angular.extend(this, { total: 1 }); }]);"],
  ])('are read from %s', async (_, controller, more) => {
    expect(await verdicts(component(controller, '{{ $ctrl.total + $ctrl.item + $ctrl.form }}', more))).toEqual([]);
    expect(await verdicts(component(controller, '{{ $ctrl.totl }}', more))).toEqual(['error unknown-member']);
  });

  it.each([
    ['is handed on', 'function () { setUp(this); }'],
    ['is given computed names', 'function () { this[name] = 1; }'],
    ['takes on an object', 'function () { Object.assign(this, data); }'],
    ['has a base that is out of sight', 'class extends Base {}'],
    ['is out of sight', 'make()'],
    ['returns another object', 'function () { return other; }'],
  ])('may be any if it %s', async (_, controller) => {
    expect(await verdicts(component(controller, '{{ $ctrl.total }}'))).toEqual([]);
  });

  it.each([
    '<input ng-model="$ctrl.total">{{ $ctrl.total }}',
    '<form name="$ctrl.total"></form>{{ $ctrl.total }}',
    '<a ng-click="$ctrl.total = 1">{{ $ctrl.total }}</a>',
    '<p ng-ref="$ctrl.total">{{ $ctrl.total }}</p>',
    '<p ng-repeat="$ctrl in others">{{ $ctrl.total }}</p>',
  ])('include what the template creates in %s', async (template) => {
    expect(await verdicts(component('function () {}', template))).toEqual([]);
  });

  it('include what other code attaches', async () => {
    expect(await verdicts(component('function () {}', '{{ $ctrl.total }}', 'parent.total = 1;'))).toEqual([]);
  });

  it.each([
    ['another object has the name', component('function () {}', '{{ $ctrl.total }}', 'var a = { total: 1 };')],
    ['the list is open', component('function () { setUp(this); }', '{{ $ctrl.itme }}')],
    ['a model is a near miss', component('function () {}', '<input ng-model="$ctrl.itme.name">')],
  ])('give a warning when %s', async (_, parts) => {
    expect(await verdicts(parts)).toEqual(['warning unknown-member']);
  });

  it('are known in an included file, by the nearest alias', async () => {
    expect(
      await messages({
        js: `app.controller('A', function () { this.first = 1; }).controller('B', function () { this.second = 1; });`,
        html: `<p ng-controller="A as vm"><b ng-controller="B as vm" ng-if="vm.first" ng-include="'a.html'"></b></p>`,
        'a.html': '{{ vm.second }} {{ vm.secnd }}',
      }),
    ).toEqual(["The controller 'B' never defines 'secnd'. Did you mean 'second'?"]);
  });

  it('are known in files that include each other', async () => {
    expect(
      await messages({
        js: `app.component('c', { templateUrl: 'a.html' });`,
        'a.html': `<p ng-include="'b.html'">{{ $ctrl.first }}</p><p ng-include="'a.html'">{{ $ctrl.second }}</p>`,
        'b.html': `<p ng-include="'a.html'"></p>`,
        'tree.html': `<p ng-include="'tree.html'">{{ node.name }}</p>`,
      }),
    ).toEqual([expect.stringContaining("'first'"), expect.stringContaining("'second'")]);
  });

  it('may be those of either controller that shows a template', async () => {
    const view = (name) => `app.component('${name}', { templateUrl: 'a.html', bindings: { ${name}: '<' } });`;
    expect(await verdicts({ js: view('one') + view('two'), 'a.html': '{{ $ctrl.one || $ctrl.two }}' })).toEqual([]);
  });
});

describe("a scope's functions", () => {
  const js = `app.controller('A', function ($scope) { $scope.save = () => {}; });`;
  const within = (html) => `<p ng-controller="A">${html}</p>`;

  it('are an error when nothing defines them', async () => {
    const parts = { js, html: within('<a ng-click="save(); sve()"></a>') };
    expect(await verdicts(parts)).toEqual(['error unknown-function']);
    expect(await messages(parts)).toEqual(["No scope has a function 'sve'. Did you mean 'save'?"]);
  });

  it.each([
    'app.run(($rootScope) => ($rootScope.open = () => {}));',
    `app.directive('d', () => (s) => { s.open = () => {}; });`,
    `app.directive('d', () => ({ scope: { open: '&' } }));`,
    'app.run(($rootScope) => angular.extend($rootScope, { open() {} }));',
    'app.run(($rootScope) => angular.extend($rootScope, make({ open() {} })));',
  ])('may be inherited from %s', async (more) => {
    expect(await verdicts({ js: js + more, html: within('<a ng-click="open(); $emit(1)"></a>') })).toEqual([]);
  });

  it('do not include globals', async () => {
    expect(await messages({ js, html: within('{{ Date() }}') })).toEqual([
      expect.stringContaining('cannot reach globals'),
    ]);
  });

  it('are not judged where the controller is unknown', async () => {
    expect(await verdicts({ js, 'a.html': '<a ng-click="dismiss()"></a>' })).toEqual([]);
  });
});
