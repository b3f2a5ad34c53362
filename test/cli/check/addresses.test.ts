import { expect, it } from 'vitest';
import { messages, verdicts } from './support.ts';

const showing = (address, more = {}) => ({
  ...more,
  js: `app.component('c', { templateUrl: ${address} }); ${more.js ?? ''}`,
  'src/views/list.html': '',
});

it('reports an address that leads nowhere', async () => {
  expect(await verdicts(showing("'views/gone.html'"))).toEqual(['error missing-template']);
  expect(await verdicts({ html: `<p ng-include="'gone.html'"></p>` })).toEqual(['error missing-template']);
  expect(await messages(showing("'views/List.html'"))).toEqual([
    "No file or cached template is at 'views/List.html'. Did you mean 'views/list.html'?",
  ]);
});

it('warns of an address without its quotes', async () => {
  expect(await verdicts({ html: '<p ng-include="views/list.html"></p><p ng-include="page.html"></p>' })).toEqual([
    'warning missing-template',
  ]);
});

it('only warns of a folder that the server may have', async () => {
  expect(await verdicts(showing("'/account/menu.html'"))).toEqual(['warning missing-template']);
});

it.each([
  ["'views/list.html?v=' + version"],
  ["'/static/src/views/list.html'"],
  ["base + 'gone.html'"],
  ["'/partials/menu'"],
  ["'https://example.com/gone.html'"],
  ["'views/menu.html'", { 'src/views/menu.pug': '' }],
  ["'menu.html'", { html: '<script type="text/ng-template" id="menu.html"></script>' }],
  [
    "'menu.html'",
    { 'vendor/a.js': `angular.module('a',[]).run(['$templateCache',function(e){e.put('menu.html','')}])` },
  ],
  ["'icons/a.html'", { js: `app.run(($templateCache) => $templateCache.put('icons/' + name, ''));` }],
])('accepts %s', async (address, more) => {
  expect(await verdicts(showing(address, more))).toEqual([]);
});
