import '@dist/angular-aria';
import referenceSource from 'angular-aria/angular-aria.min.js?raw';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { startApp } from '../../../support/app.ts';
import { loadReference } from '../../../support/frame.ts';

function start(html, settings = {}) {
  const setup = (module) => module.config(['$ariaProvider', ({ config }) => config(settings)]);
  return startApp(html, { modules: ['ngAria'], config: { strictDi: true }, setup });
}

function accessibilityOf(node) {
  const names = node.getAttributeNames().filter((name) => /^(?:aria-|role|tabindex)/.test(name));
  return Object.fromEntries(names.map((name) => [name, node.getAttribute(name)]));
}

test('a custom checkbox gets its role, state and place in the tab order', () => {
  const app = start('<tick-box type="checkbox" ng-model="agreed" required ng-disabled="busy"></tick-box>');
  const fixed = { role: 'checkbox', tabindex: '0', 'aria-required': 'true' };
  const state = () => accessibilityOf(app.find('tick-box'));
  expect(state()).toEqual({ ...fixed, 'aria-checked': 'false', 'aria-invalid': 'true', 'aria-disabled': 'false' });
  app.set({ agreed: true, busy: true });
  expect(state()).toEqual({ ...fixed, 'aria-checked': 'true', 'aria-invalid': 'false', 'aria-disabled': 'true' });
});

test('a slider reports its value and its limits as they change', () => {
  const app = start('<p role="slider" ng-model="volume" min="0" max="{{top}}"></p>');
  app.set({ volume: 4, top: 11 });
  const expected = { 'aria-valuemin': '0', 'aria-valuemax': '11', 'aria-valuenow': '4' };
  expect(accessibilityOf(app.find('p'))).toMatchObject(expected);
});

test('settings and ng-aria-disable turn attributes off', () => {
  const html = '<p ng-click="go()" ng-show="true"></p><b ng-click="go()" ng-aria-disable></b>';
  const app = start(html, { tabindex: false, ariaHidden: false });
  expect([...app.root.children].map(accessibilityOf)).toEqual([{ role: 'button' }, {}]);
});

test('Enter and the space bar click once, on custom and native buttons alike', async () => {
  const app = start('<p ng-click="a = a + 1">{{a}}</p><button ng-click="b = b + 1">{{b}}</button>');
  for (const target of app.root.children) {
    target.focus();
    await userEvent.keyboard('{Enter}x ');
  }
  expect(app.texts('p, button')).toEqual(['2', '2']);
});

test('a field inside a clickable element still takes spaces', async () => {
  const app = start('<div ng-click="go()"><input></div>');
  app.find('input').focus();
  await userEvent.keyboard('a b');
  expect(app.find('input').value).toBe('a b');
});

test('elements get the attributes that AngularJS 1.8.3 gives them', () => {
  const [ours, theirs] = [angular, loadReference(referenceSource)].map((library) => {
    const injector = library.injector(['ng', 'ngAria']);
    return (html) => {
      const scope = injector.get('$rootScope').$new();
      const element = injector.get('$compile')(html)(scope);
      const states = [1, 0].map((value) => {
        scope.$apply(`value = ${value}; flag = !value`);
        return accessibilityOf(element[0]);
      });
      scope.$destroy();
      element.remove();
      return states;
    };
  });
  const oneOf = (name, ...values) => fc.constantFrom('', ...values.map((value) => `${name}="${value}"`));
  const flags = ['show', 'hide', 'disabled', 'readonly', 'click', 'dblclick', 'messages'];
  const markup = fc
    .tuple(
      fc.constantFrom('div', 'a', 'button', 'summary'),
      oneOf('ng-model', 'value', 'value', 'missing'),
      oneOf('type', 'checkbox', 'radio', 'range', 'text'),
      oneOf('role', 'checkbox', 'radio', 'menuitemcheckbox', 'menuitemradio', 'slider', 'progressbar'),
      fc.constantFrom('', 'required', 'ng-required="flag"'),
      fc.subarray(flags.map((name) => `ng-${name}="flag"`)),
      fc.subarray(['value="1"', 'min="2"', 'tabindex="-1"', 'aria-checked="mixed"', 'aria-hidden="true"']),
    )
    .map((parts) => `<${parts.flat().join(' ')}></${parts[0]}>`);
  const property = fc.property(markup, (html) => void expect(ours(html)).toEqual(theirs(html)));
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['<input id="inner">', 0],
  ['<textarea id="inner"></textarea>', 0],
  ['<p id="inner" contenteditable></p>', 0],
  ['<button id="inner"></button>', 2],
  ['<b id="inner" tabindex="0"></b>', 2],
  ['<a id="inner" tabindex="0"></a>', 2],
])('Enter and a space in %s click what is around it %i times', async (inner, count) => {
  const app = start(`<div ng-init="clicks = 0" ng-click="clicks = clicks + 1">${inner}</div>`);
  app.find('#inner').focus();
  await userEvent.keyboard('{Enter} ');
  expect(app.scope.clicks).toBe(count);
});

test('a space in a field inside a shadow root is typed, and is no click', async () => {
  const app = start('<div ng-click="isClicked = true"><span></span></div>');
  const field = app.find('span').attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
  field.focus();
  await userEvent.keyboard('a b');
  expect([field.value, app.scope.isClicked]).toEqual(['a b', undefined]);
});

test("$$watchExpr links an app's own directive", () => {
  const closed = ['$aria', ({ $$watchExpr }) => $$watchExpr('myOpen', 'aria-hidden', ['B'], true)];
  const setup = (module) => module.directive('myOpen', closed);
  const app = startApp('<p my-open="false"></p><b my-open="false"></b>', { modules: ['ngAria'], setup });
  expect([...app.root.children].map((node) => node.ariaHidden)).toEqual(['true', null]);
});
