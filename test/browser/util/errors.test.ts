import { expect, inject, it } from 'vitest';
import { startApp } from '../../support/app.ts';

const compiling =
  (html) =>
  ({ get, scope }) =>
    scope.$apply(() => get('$compile')(html)(scope));
const setup = (module) =>
  module
    .factory('egg', (hen) => hen)
    .factory('hen', (egg) => egg)
    .factory('checkout', (basket) => basket)
    .directive('needy', () => ({ require: 'ngModel', link() {} }))
    .directive('rival', () => ({ scope: {} }))
    .component('box', {
      bindings: { size: '=' },
      controller: class {
        $onInit() {
          this.size = 5;
        }
      },
    });

it.each([
  ['$injector:unpr', ({ get }) => get('checkout'), 'basketProvider <- basket <- checkout', 'Check the spelling'],
  ['$injector:cdep', ({ get }) => get('egg'), 'egg <- hen <- egg', 'a new service'],
  ['$injector:nomod', () => angular.module('absent'), 'absent', 'Check the spelling'],
  ['ng:badname', () => angular.module('hasOwnProperty', []), 'module', 'another name'],
  ['jqLite:nosel', () => angular.element('#menu'), '#menu', 'querySelector'],
  ['$parse:syntax', ({ scope }) => scope.$eval('a b'), 'column 3 of [a b]', 'Correct the expression'],
  ['$parse:lexerr', ({ scope }) => scope.$eval('a # b'), 'column 3 of [a # b]', 'in quotes'],
  ['$parse:lval', ({ scope }) => scope.$eval('1 = a'), '[1 = a]', "'==='"],
  ['$rootScope:inprog', ({ scope }) => scope.$apply(() => scope.$digest()), '$apply already', '$evalAsync'],
  [
    '$rootScope:infdig',
    ({ scope }) => (scope.$watch('n = n + 1'), scope.$digest()),
    'n = n + 1: 10 -> 11',
    'each time',
  ],
  [
    '$sce:insecurl',
    ({ get }) => get('$sce').getTrustedResourceUrl('https://a.test/'),
    'https://a.test/',
    'trustedResourceUrlList',
  ],
  ['$http:badreq', ({ get }) => get('$http')({ url: 5 }), '{"url":5}', 'Pass an object'],
  ['$controller:ctrlreg', compiling('<p ng-controller="Absent"></p>'), 'Absent', 'Check the spelling'],
  ['$compile:ctreq', compiling('<p needy></p>'), 'ngModel', 'make it optional'],
  ['$compile:multidir', compiling('<box rival></box>'), '<box rival="">', 'an element of its own'],
  ['$compile:nonassign', compiling('<box size="1 + 1"></box>'), '1 + 1', 'one-way'],
  ['ngRepeat:dupes', compiling('<div><p ng-repeat="n in [7, 7]"></p></div>'), 'number:7', 'track by'],
  ['ngModel:numfmt', compiling('<input type="number" ng-model="word" ng-init="word = \'ten\'">'), 'ten', 'Convert it'],
  ['orderBy:notarray', ({ scope }) => scope.$eval('{a: 1} | orderBy'), '{"a":1}', 'Pass an array'],
])('[%s] gives the values, and advice unless minified', (code, provoke, values, advice) => {
  const app = startApp('', { setup });
  try {
    provoke(app);
  } catch (error) {
    app.get('$exceptionHandler')(error);
  }
  const [message] = app.takeErrors();
  expect(message.split(' ')[0]).toBe(`[${code}]`);
  expect(message).toContain(values);
  expect(message.includes(advice)).toBe(!inject('minified'));
});
