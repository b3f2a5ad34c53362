import { describe, expect, test } from 'vitest';
import { scriptNames } from '../../scripts/pack-files.mjs';
import { expectText, openFiles } from '../support/pages.ts';

// Each has the usual methods, and none is fit for our use.
const OWN = `<script>
  for (const name of ['Map', 'Set', 'WeakMap', 'WeakSet']) {
    window[name] = class { static isOwn = true; get() {} set() {} add() {} has() {} delete() {} };
  }</script>`;

const APP = `<body ng-app="app" ng-init="rows = [{ n: 2 }, { n: 1 }]">
  <p ng-repeat="row in rows | orderBy: 'n'" ng-bind-html="'<b>row ' + row.n + '</b>'"></p>
  <script>angular.module('app', ['ngAnimate', 'ngAria', 'ngExtras', 'ngMessages', 'ngRoute', 'ngSanitize'])</script>`;

describe.each(['*.js', '*.min.js', 'modern/*.min.js'])('%s', (files) => {
  const ours = scriptNames.map((name) => `<script src="/dist/${files.replace('*', name)}"></script>`).join('');

  test.each([
    ['before', OWN + ours],
    ['after', ours + OWN],
  ])('an app runs when the page defines its own Map and Set %s our scripts', async (_, scripts) => {
    const page = await openFiles({
      '/': `<!doctype html>${scripts}${APP}<script>
      document.title = [Map.isOwn, Set.isOwn, frames.length, angular.equals(angular.copy({ a: [{}] }), { a: [{}] })];
      </script>`,
    });
    await expect.poll(() => page.title()).toBe('true,true,0,true');
    await expectText(page, 'row 1 row 2');
  });
});
