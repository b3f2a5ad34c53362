import { expect, it } from 'vitest';
import { REMOVALS } from '../../../src/cli/check/rules/upgrade.ts';
import { loadBuiltFiles } from './built-files.ts';
import { messages } from './support.ts';

const onRelease = (version) => `<script src="https://cdn.example/angularjs/${version}/angular.js"></script>`;
const link = { html: '<a href="#/a"></a><a href="#/b"></a>', requires: ['ngRoute'], head: onRelease('1.4.8') };

const USES = {
  httpCallbacks: { js: `app.run(($http) => $http.get('/').success(a).error(b));` },
  preAssignBindings: {
    js: `app.component('c', { bindings: { a: '<' }, controller: function () { this.b = this.a; } });`,
  },
  globalControllers: { js: 'function Cart() {}', html: '<p ng-controller="Cart"></p>' },
  bindHtmlUnsafe: { html: '<p ng-bind-html-unsafe="a"></p>' },
  caseHelpers: { js: `angular.lowercase('A');` },
  cookieStore: { js: 'app.run(($cookieStore) => {});' },
  namedBindings: { js: `app.directive('d', () => ({ scope: { a: 'accessor' } }));` },
  emptyHashPrefix: link,
};

it.each(Object.entries(USES))('names %s, until that is enabled', async (feature, parts) => {
  expect(await messages(parts)).toEqual([expect.stringContaining(`enable ngLegacy's '${feature}'`)]);
  const enabled = {
    'legacy.js': `angular.module('old', ['ngLegacy']).config(($legacyProvider) => $legacyProvider.enable('${feature}'));`,
  };
  expect(await messages({ ...parts, ...enabled })).toEqual([]);
});

it('knows which features a release brings', async () => {
  const on = (release) => ({
    requires: ['ngLegacy'],
    js: `${USES.httpCallbacks.js} app.config(($legacyProvider) => $legacyProvider.emulate('${release}'));`,
  });
  expect(await messages(on('1.5'))).toEqual([]);
  expect(await messages(on('1.6'))).toHaveLength(1);
});

it.each([
  { js: `$.ajax('/').success(function () {}); toast.success('Saved');` },
  { js: `app.component('c', { bindings: { a: '<' }, controller: function () { this.$onInit = () => this.a; } });` },
  { ...link, js: `app.config(($locationProvider) => $locationProvider.hashPrefix(''));` },
])('accepts %j', async (parts) => {
  expect(await messages(parts)).toEqual([]);
});

it('agrees with ngLegacy on the features, and on the releases that had them', () => {
  const { angular } = loadBuiltFiles();
  const legacyWith = (configure) =>
    angular
      .injector(['ng', 'ngCookies', 'ngLegacy', ['$legacyProvider', (provider) => void configure(provider)]])
      .get('$legacy');
  const features = Object.keys(REMOVALS);
  expect(features.toSorted()).toEqual(Object.keys(USES).sort());
  expect(features.every(legacyWith((provider) => provider.enable(...features)).isEnabled)).toBe(true);
  for (let minor = 0; minor <= 8; minor++) {
    const { isEnabled } = legacyWith((provider) => provider.version(`1.${minor}`));
    expect(
      features.filter((name) => isEnabled(name)),
      `1.${minor}`,
    ).toEqual(features.filter((name) => REMOVALS[name].last >= minor));
  }
});
