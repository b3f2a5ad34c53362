import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectProblems, expectText, open } from '../support/pages.ts';
import { expectShopToRun } from './support/shop.ts';
import { makeApp, oldFile, startTry, stock } from './support/command.ts';

const shop = readFileSync(new URL('app/shop/shop.js', import.meta.url));
const tag = (source, more = '') => `<script src="${source}" ${more}></script>`;
const shopWith = (head, files = {}) =>
  makeApp({
    'index.html': `<!doctype html><html ng-app="shop">${head}${tag('shop.js')}<div ng-view></div>`,
    'shop.js': shop,
    ...files,
  });
const CDN = 'https://cdn.example/ajax/libs/angularjs/1.8.2';
const companionTags = tag(`${CDN}/angular-route.js`) + tag(`${CDN}/angular-sanitize.js`);

describe('gradian try', () => {
  it('swaps local, minified and CDN scripts, says so, and edits nothing', async () => {
    const checked = 'integrity="sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=" crossorigin';
    const folder = shopWith(
      tag('lib/angular.min.js?v=3', checked) +
        tag('lib/angular-route.js') +
        tag('//cdn.example/npm/angular-sanitize@1.7.9/angular-sanitize.min.js', checked),
      {
        'lib/angular.min.js': stock('angular/angular.min.js'),
        'lib/angular-route.js': stock('angular-route/angular-route.js'),
      },
    );
    const snapshot = () =>
      readdirSync(folder, { recursive: true }).map((path) => [path, statSync(join(folder, path)).mtimeMs]);
    const before = snapshot();
    const { address, output } = await startTry(folder);

    expect(output().split('\n').slice(0, 4)).toEqual([
      "swapped  lib/angular.min.js (1.8.3) for Gradian's angular.js",
      "swapped  lib/angular-route.js (1.8.3) for Gradian's angular-route.js",
      "swapped  cdn.example/npm/angular-sanitize@1.7.9/angular-sanitize.min.js (1.7.9) for Gradian's angular-sanitize.js",
      '',
    ]);
    const page = await expectShopToRun(address);
    expect(await page.evaluate("angular.module('ngRoute').info().angularVersion === angular.version.full")).toBe(true);
    expect(output().match(/swapped/g)).toHaveLength(3);
    expect(snapshot()).toEqual(before);
  });

  it.each([
    ['with a version in its name', 'angular-1.8.3.min.js', 'angular/angular.min.js'],
    ['with a hash in its name', 'angular.3fa9c2d1.js', 'angular/angular.js'],
    ['that is renamed', 'ng.js', 'angular/angular.js'],
    ['that is minified and renamed', 'my lib/ng.js', 'angular/angular.min.js'],
  ])('swaps a file %s', async (_, name, original) => {
    const { address, output } = await startTry(shopWith(tag(name) + companionTags, { [name]: stock(original) }));
    expect(output()).toContain(`${name} (1.8.3)`);
    await expectShopToRun(address);
  });

  it('swaps inside a joined file, and keeps the rest of it', async () => {
    const files = ['angular', 'angular-route', 'angular-sanitize'].map((name) => stock(`${name}/${name}.min.js`));
    const page = `<!doctype html><html ng-app="shop">${tag('angular.min.js')}<div ng-view></div>`;
    const app = makeApp({ 'index.html': page, 'angular.min.js': [...files, shop].join('\n') });
    await expectShopToRun((await startTry(app)).address);
  });

  it('stands in for files that were never installed', async () => {
    const { address, output } = await startTry(shopWith(tag('bower_components/angular/angular.js') + companionTags));
    expect(output()).toMatch(/version unknown, not in the folder.*\n.*--legacy/);
    await expectShopToRun(address);
  });

  it('swaps what a loader asks for', async () => {
    const loader = `for (const path of ['${CDN}/angular.min', 'lib/angular-route', "${CDN}/angular-sanitize"])
      document.write('<script src="' + path + '.js"></' + 'script>');`;
    const files = { 'loader.js': loader, 'lib/angular-route.js': oldFile('1.8.0') };
    const { address, expectOutput } = await startTry(shopWith(tag('loader.js'), files));
    await expectShopToRun(address);
    await expectOutput('swapped  lib/angular-route.js (1.8.0)');
  });

  it("gets past a page's policy that allows only the CDN", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src cdn.example 'nonce-abc'">`;
    const page = `<!doctype html><html ng-app ng-csp>${policy}${tag(`${CDN}/angular.js`)}{{6 * 7}}
      <script nonce="abc">console.warn('Heard')</script>`;
    const { address, expectOutput } = await startTry(makeApp({ 'index.html': page }));
    const opened = await open(address);
    await expectText(opened, '42');
    await expectProblems(opened, 'Heard');
    await expectOutput('warning  Heard');
  });

  it('leaves look-alikes, comments and templates alone', async () => {
    const others = `${tag('https://cdn.example/angular_material/1.2.5/angular-material.js')}
      ${tag('https://cdn.example/raven/1.1.22/plugins/angular.js')}${tag('js/angular.js', 'integrity="x"')}
      <!-- ${tag(`${CDN}/angular-touch.js`)} --><textarea>${tag(`${CDN}/angular-aria.js`)}</textarea>`;
    const files = {
      'js/angular.js': "angular.module('mine', []);",
      'js/angular-route.js': "angular.module('routes', ['ngRoute']);",
      'row.html': '<TR ng-repeat="a in b"><td>&nbsp;<script type="text/ng-template" id=a><b></script>',
    };
    const { request } = await startTry(shopWith(tag(`${CDN}/angular.js`) + others, files));
    expect(String((await request('/')).body)).toContain(others);
    for (const [path, text] of Object.entries(files)) expect(String((await request(`/${path}`)).body)).toBe(text);
  });
});

describe('for an old app, gradian try', () => {
  const oldApp = (version) =>
    makeApp({
      'index.html': `<html ng-app>${tag('angular.js')}<p ng-controller="Main">{{greeting}}</p><script>
        function Main($scope, $http) {
          $http.get('greeting.json').success(function (data) { $scope.greeting = angular.uppercase(data.text); });
        }</script>`,
      'angular.js': oldFile(version),
      'greeting.json': '{"text": "hello"}',
    });

  it.each([
    ['its files', '1.2.28', []],
    ['--legacy', '1.8.3', ['--legacy', '1.2']],
  ])('sets ngLegacy to the version in %s', async (_, version, options) => {
    const { address, output } = await startTry(oldApp(version), ...options);
    expect(output()).toContain('ngLegacy, set to 1.2');
    const page = await open(address);
    await expectText(page, 'HELLO');
    await expectProblems(page, "on 'globalControllers'", "on 'httpCallbacks'", "on 'caseHelpers'");
  });

  it.each([
    ['1.4.8', []],
    ['1.7.0', []],
    ['1.2.28', ['--legacy', 'off']],
  ])('has no global controllers with %s %j', async (version, options) => {
    const { address, expectOutput, output } = await startTry(oldApp(version), ...options);
    await expectProblems(await open(address), '[$controller:ctrlreg]');
    await expectOutput('error    Error: [$controller:ctrlreg]');
    expect(output().includes('added    ngLegacy')).toBe(version === '1.4.8');
  });
});

describe('gradian try relays', () => {
  it("the page's errors and warnings, once each and without control characters", async () => {
    const page = `<html ng-app="app">${tag(`${CDN}/angular.js`)}${tag('gone.js')}${tag('broken.js')}<script>
      angular.module('app', []).run(($log, $timeout) => {
        for (const turn of [1, 2]) $log.warn('Low on', { tea: 1 }, '\\x1b[2Jnow');
        Promise.reject(new Error('Nobody caught this'));
        $timeout(() => { throw new Error('In a digest'); });
      })</script>`;
    const { address, expectOutput, output } = await startTry(makeApp({ 'index.html': page, 'broken.js': '\nlet let' }));
    const opened = await open(address);
    await expectProblems(
      opened,
      '404',
      'SyntaxError',
      'Low on',
      'Low on',
      'Nobody caught this',
      'In a digest',
      'Possibly unhandled',
    );
    await expectOutput('error    The script gone.js did not load.');
    await expectOutput(/error {4}SyntaxError.*\n +at broken.js:2/);
    await expectOutput('error    Unhandled rejection: Error: Nobody caught this');
    await expectOutput('error    Error: In a digest');
    expect(output().match(/Low on.*/g)).toEqual(['Low on {"tea":1} now']);
  });
});
