import '@dist/angular-messages';
import referenceSource from 'angular-messages/angular-messages.min.js?raw';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { loadReference } from '../../../support/frame.ts';

const start = (html, data = {}) => startApp(html, { modules: ['ngMessages'], data, config: { strictDi: true } });

test("follows a form field's errors, first message first", () => {
  const app = start(`<form name="form"><input name="pin" ng-model="pin" required minlength="4" pattern="\\d+">
    <p ng-messages="form.pin.$error"><b ng-message="required">Needed</b><b ng-message="pattern">Digits</b>
    <b ng-message-default>Wrong</b></p></form>`);
  const shownFor = (pin) => (app.set({ pin }), [app.text(), app.find('p').classList.contains('ng-active')]);
  expect(['', 'a', '1', '1234'].map(shownFor)).toEqual([
    ['Needed', true],
    ['Digits', true],
    ['Wrong', true],
    ['', false],
  ]);
});

test('ranks repeated messages by their present order', () => {
  const app = start('<p ng-messages="errors"><b ng-repeat="key in keys" ng-message-exp="key">{{ key }}</b></p>', {
    keys: ['a', 'b'],
  });
  app.set({ keys: ['b', 'a'] });
  app.set({ errors: { a: true, b: true } });
  expect(app.text()).toBe('b');
});

test('keeps the default that ng-if has just swapped in', () => {
  const app = start(
    `<p ng-messages="{z: true}"><b ng-message="a"></b><b ng-if="formal" ng-message-default>Invalid</b>
    <b ng-if="!formal" ng-message-default>Oops</b></p>`,
  );
  expect(app.text()).toBe('Oops');
  app.set({ formal: true });
  expect(app.text()).toBe('Invalid');
});

test('keeps bindings alive until a leaving message is gone', () => {
  const app = start('<p ng-messages="errors"><b ng-message="a">{{ count }}</b></p>', { errors: { a: true } });
  const leave = vi.spyOn(app.get('$animate'), 'leave').mockImplementation(() => {});
  app.set({ errors: {} });
  app.set({ count: 2 });
  expect(app.text()).toBe('2');

  const [leaving] = leave.mock.calls[0];
  leaving.remove();
  app.set({ count: 3 });
  expect(leaving.text()).toBe('2');
});

test('includes a template saved with a byte-order mark and CRLF', () => {
  const app = start(
    `<script type="text/ng-template" id="shared">\ufeff<b ng-message="a">A</b>\r\n<b ng-message="b">B</b>\r\n</script>
    <p ng-messages="{a: 1, b: 1}" multiple><i ng-message="a">Own</i><span ng-messages-include="shared"></span></p>`,
  );
  expect(app.texts('p > *')).toEqual(['Own', 'B']);
});

test('shows and animates as 1.8.3 does, for generated changes', () => {
  const html = `<p ng-messages="errors" ng-messages-multiple="many"><b ng-message="a, b">1</b>
    <span ng-if="extra"><b ng-message="c">2</b></span><b ng-message-exp="key">3</b><b ng-message="a">4</b>
    <b ng-message-default>5</b></p>`;
  const key = fc.constantFrom('a', 'b', 'c', 'd');
  const change = fc.oneof(
    fc.tuple(key, fc.boolean()).map(([name, value]) => `errors.${name} = ${value}`),
    key.map((name) => `key = '${name}'`),
    fc.constantFrom('many = !many', 'extra = !extra', 'errors = null'),
  );

  function play(injector, changes) {
    const scope = injector.get('$rootScope').$new();
    const spies = ['enter', 'leave'].map((name) => vi.spyOn(injector.get('$animate'), name).mockClear());
    const element = injector.get('$compile')(html)(scope);
    const states = changes.map((expression) => {
      scope.$apply(expression);
      return [element.text(), element.hasClass('ng-active'), ...spies.map((spy) => spy.mock.calls.length)];
    });
    scope.$destroy();
    return states;
  }
  const [ours, reference] = [angular, loadReference(referenceSource)].map((it) => it.injector(['ng', 'ngMessages']));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 20, size: 'max' }), (changes) => {
      expect(play(ours, changes)).toEqual(play(reference, changes));
    }),
    { seed: 3, numRuns: 200 },
  );
});

const THREE =
  '<p ng-messages="errors"><b ng-message="a">A</b><b ng-if="on" ng-message="b">B</b><b ng-message="c">C</b></p>';
const controllerIn = (app) => angular.element(app.find('p')).controller('ngMessages');

test('the controller lists its messages from `head`, in the order of the page', () => {
  const app = start(THREE);
  const keysFrom = (entry) => (entry ? [...'abc'].find(entry.message.test) + keysFrom(entry.next) : '');
  const controller = controllerIn(app);
  expect(keysFrom(controller.head)).toBe('ac');
  app.set({ on: true });
  expect(keysFrom(controller.head)).toBe('abc');
  expect([controller.getAttachId(), controller.getAttachId()]).toEqual([0, 1]);
});

test.each([
  ['a Proxy', (controller) => new Proxy(controller, {})],
  ['a copy', (controller) => angular.copy(controller)],
  ['a detached method', ({ render }) => ({ render })],
])('the controller renders through %s', (_what, reach) => {
  const app = start(THREE);
  reach(controllerIn(app)).render({ c: true });
  expect(app.text()).toBe('C');
});

test('a decorator may call the controller on its own `this`, and wrap its methods', () => {
  function decorate([definition]) {
    const base = definition.controller;
    function Wrapper($scope, $element, $attrs, $injector) {
      $injector.invoke(base, this, { $scope, $element, $attrs });
      const { render } = this;
      this.render = () => render({ a: true });
    }
    definition.controller = ['$scope', '$element', '$attrs', '$injector', Wrapper];
    return [definition];
  }
  const setup = (module) => module.decorator('ngMessagesDirective', ['$delegate', decorate]);
  expect(startApp(THREE, { modules: ['ngMessages'], setup }).text()).toBe('A');
});
