// Every companion does one job in a page that has changed what the platform gave it.
import core from '@dist/angular?raw';
import animate from '@dist/angular-animate?raw';
import aria from '@dist/angular-aria?raw';
import cookies from '@dist/angular-cookies?raw';
import extras from '@dist/angular-extras?raw';
import messageFormat from '@dist/angular-message-format?raw';
import messages from '@dist/angular-messages?raw';
import resource from '@dist/angular-resource?raw';
import route from '@dist/angular-route?raw';
import sanitize from '@dist/angular-sanitize?raw';
import touch from '@dist/angular-touch?raw';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runInFrame } from '../../support/frame.ts';

const PAGE = `<style>.fade.ng-enter {transition: opacity 10ms; opacity: 0} .fade.ng-enter-active {opacity: 1}</style>
<main>
  <p ng-bind-html="'<form><b onclick=go()>bold</b></form>'"></p>
  <p ng-bind-html="'www.a.test' | linky:'_blank':{rel: 'nofollow'}"></p>
  <p ng-messages="{b: true}"><b ng-message="a">A</b><b ng-message="b">B</b></p>
  <p>{{2, plural, one {# pear} other {# pears}}}</p>
  <p ng-click="0" ng-swipe-left="0">{{plant.url}} {{flavour}} {{pathParams}}</p>
  <p ng-if="false"></p> <p ng-else>{{0 | date:'MMMM':'UTC'}}</p>
  <p><any-label text="custom"></any-label></p>
  <p><b class="fade" ng-if="on" style="color: red" ng-class="{lit: on}">faded</b></p>
</main>`;

/** Runs in the frame. */
function startEverything() {
  const errors = [];
  const modules =
    'ngAnimate ngAria ngCookies ngExtras ngMessageFormat ngMessages ngResource ngRoute ngSanitize ngTouch';
  angular
    .module('app', modules.split(' '))
    .value('$exceptionHandler', (error) => errors.push(String(error)))
    .value('$httpBackend', (_method, url, _body, done) => done(200, { url }, '', '', 'complete'))
    .value('$location', { path: () => '/beds/7', search: () => ({}), url: () => '/beds/7' })
    .config(($routeProvider) => $routeProvider.when('/beds/:bed', { template: '' }))
    .component('myLabel', { bindings: { text: '@' }, template: '{{$ctrl.text}}' });
  const { get } = angular.bootstrap(document.querySelector('main'), ['app']);
  const scope = get('$rootScope');

  get('$cookies').put('flavour', 'oat', { path: '/' });
  scope.flavour = get('$cookies').get('flavour');
  get('$cookies').remove('flavour', { path: '/' });
  scope.plant = get('$resource')('/plants/:id').get({ id: 1, tall: true });
  scope.pathParams = get('$routeParams');
  get('$route').reload();
  get('$customElements').define('any-label', 'myLabel');
  get('$intlLocale').use('de');
  get('$animate').enabled(true);
  get('$animate').on('enter', document.body, (_element, phase) => (window.lastPhase = phase));
  scope.$apply('on = true');
  return errors;
}

test.each([
  ['nothing changed', ''],
  ['a Node and an Element of its own', 'window.Node = function () {}; window.Element = function () {};'],
  ['an enumerable method on every object', 'Object.prototype.describe = function () {};'],
  ['an Array.from that only slices', 'Array.from = (list) => [].slice.call(list ?? []);'],
  [
    'string methods of its own',
    `String.prototype.startsWith = function (text) { return this.indexOf(text) === 0; };
    String.prototype.replaceAll = function () { throw new Error('Not the standard one'); };`,
  ],
])('a page with %s', async (_name, change) => {
  const companions = [animate, aria, cookies, extras, messageFormat, messages, resource, route, sanitize, touch];
  const page = runInFrame([change, core, ...companions], PAGE);
  onTestFinished(() => page.frameElement.remove());
  const errors = page.eval(`(${startEverything})()`);

  const texts = () => [...page.document.querySelectorAll('p')].map((node) => node.textContent);
  const expected = [
    'bold',
    'www.a.test',
    'B',
    '2 pears',
    '/plants/1?tall=true oat {"bed":"7"}',
    'Januar',
    'custom',
    'faded',
  ];
  await vi.waitFor(() => expect([[...errors], texts(), page.lastPhase]).toEqual([[], expected, 'close']), 4000);
  expect(page.document.querySelector('[ng-click]').role).toBe('button');
  expect(page.document.querySelector('[onclick], .ng-animate')).toBe(null);
});
