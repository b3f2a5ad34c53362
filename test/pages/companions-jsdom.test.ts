// Test set-ups copy a few of jsdom's names into Node's globals, and leave the DOM's classes on `window`.
import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../support/pages.ts';

const FILES = 'animate aria extras message-format messages route sanitize touch'.split(' ');
const MODULES = 'ngAnimate ngAria ngExtras ngMessageFormat ngMessages ngRoute ngSanitize ngTouch'.split(' ');
const PAGE = `<!doctype html><main>
  <p ng-bind-html="'<form><b onclick=go()>bold</b></form>'"></p>
  <p ng-messages="{b: true}"><b ng-message="b">message</b></p>
  <p ng-if="false"></p> <p ng-else ng-click="0" ng-swipe-left="0">{{2, plural, other {# pears}}}</p>
  <p ng-view></p><p><b ng-if="on">entered</b></p><p><any-label text="custom"></any-label></p>
</main>`;

test('the companions work with no DOM class among the globals', async () => {
  const { window } = new JSDOM(PAGE, { url: 'http://app.test/', pretendToBeVisual: true });
  const { document, navigator } = window;
  const context = createContext({ window, document, navigator, URL, setTimeout, clearTimeout, queueMicrotask });
  const load = (name) => runInContext(readFileSync(`${ROOT}dist/${name}.js`, 'utf8'), context);
  load('angular');
  const angular = (context.angular = window.angular);
  for (const name of FILES) load(`angular-${name}`);

  const errors = [];
  angular
    .module('app', MODULES)
    .value('$exceptionHandler', (error) => errors.push(String(error)))
    .config(['$routeProvider', (routes) => routes.otherwise({ template: 'view' })])
    .component('myLabel', { bindings: { text: '@' }, template: '{{$ctrl.text}}' });
  const { get } = angular.bootstrap(document.querySelector('main'), ['app']);
  onTestFinished(async () => {
    // Taking the page down destroys the custom element in a later digest, which needs the window.
    document.querySelector('any-label').remove();
    await new Promise(queueMicrotask);
    window.close();
  });
  get('$customElements').define('any-label', 'myLabel');
  get('$animate').enabled(true);
  get('$rootScope').$apply('on = true');

  const texts = () => [...document.querySelectorAll('p')].map((node) => node.textContent);
  const expected = ['bold', 'message', '2 pears', 'view', 'entered', 'custom'];
  await vi.waitFor(() => expect([errors, texts()]).toEqual([[], expected]), 10_000);
  expect(document.querySelector('b').outerHTML).toBe('<b>bold</b>');
});
