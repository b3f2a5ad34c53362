import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { minify } from 'terser';
import { describe, expect, it } from 'vitest';
import { ROOT, expectText, open } from '../../../support/pages.ts';
import { COMMAND, CORE, companion, coreAs, makeFolder, startCommand, stock, tag, tryFiles } from '../support.ts';

const APP = `angular.module('shop', ['ngRoute', 'ngSanitize']).config(['$routeProvider', function (routes) {
  var versions = ['ng', 'ngRoute', 'ngSanitize'].map(function (name) { return angular.module(name).info().angularVersion; });
  var isOurs = angular.version.codeName === 'gradian' && versions.indexOf('1.8.3') < 0;
  var library = angular.element.fn && angular.element.fn.jquery ? 'jQuery' : 'jqLite';
  routes.otherwise({ template: '<i ng-bind-html="\\'Café\\' | linky"></i> ' + (isOurs ? 'swapped' : 'stock') + ' on ' + library });
}]);`;
const FILES = [CORE, companion('route'), companion('sanitize'), APP];
const JOINED = FILES.join('\n');
const JQUERY = stock('jquery/dist/jquery.min.js');
const pageWith = (script) => `<!doctype html><meta charset="utf-8"><body ng-app="shop"><p ng-view></p>${script}`;

async function expectToRun(code, { library = 'jqLite', script = tag('all.js') } = {}) {
  const trial = await tryFiles({ 'index.html': pageWith(script), 'all.js': code });
  const page = await open(trial.address);
  await expectText(page, `Café swapped on ${library}`);
  return { ...trial, page };
}

async function bundle(output) {
  const imports = ['angular', 'angular-route', 'angular-sanitize'].map((name) => join(ROOT, 'node_modules', name));
  const entry = `import angular from ${JSON.stringify(imports[0])};${imports.map((path) => `import ${JSON.stringify(path)};`).join('')}${APP}`;
  const input = join(makeFolder({ 'entry.js': entry }), 'entry.js');
  const result = await build({ input, write: false, output: { comments: false, ...output } });
  return result.output[0].code;
}

describe('AngularJS is swapped inside', () => {
  it('a joined file, and each copy is named', async () => {
    const { output } = await expectToRun(JOINED);
    expect(output().split('\n').slice(0, 3)).toEqual([
      "swapped  angular 1.8.3 in all.js for Gradian's angular.js",
      "swapped  angular-route in all.js for Gradian's angular-route.js",
      "swapped  angular-sanitize in all.js for Gradian's angular-sanitize.js",
    ]);
  });

  it.each([
    [
      'files with byte-order marks and CRLF',
      () => FILES.map((code) => `\ufeff${code}`.replaceAll('\n', '\r\n')).join(''),
    ],
    ['a file with names outside ASCII', () => `var π = 3;\n${JOINED}`],
    ['a file in UTF-16', () => Buffer.from(`\ufeff${JOINED}`, 'utf16le')],
    [
      'a file minified again, without banners',
      async () => (await minify(JOINED, { format: { comments: false } })).code,
    ],
    ['a bundle', () => bundle({ format: 'iife' })],
    ['strings that are evaluated', () => FILES.map((code) => `(0, eval)(${JSON.stringify(code)});`).join('')],
  ])('%s', async (_, make) => expect((await expectToRun(await make())).output()).toContain('angular 1.8.3 in all.js'));

  it('a minified ES module', async () => {
    const script = tag('all.js', 'type="module"');
    const { output } = await expectToRun(await bundle({ format: 'esm', minify: true }), { script });
    expect(output()).toContain('angular-sanitize in all.js');
  });

  it('the page itself', async () => {
    const { stop } = await expectToRun('', { script: `<script>${JOINED}</script>` });
    expect((await stop()).verdict).toContain('joined into index.html');
  });

  it('functions that an optimizer has merged with other code', async () => {
    // A wrapper that is not given `window` is, to the command, a function like any other.
    const merged = JOINED.replace(/\}\)\(window([,)])/g, '})(self$1').replaceAll('self,window.angular', 'self,angular');
    const { request } = await expectToRun(merged);
    expect(String((await request('/all.js')).body)).toMatch(/,window\.angular\)[^]*ngSanitize\.replaced/);
  });
});

describe('jQuery is adopted', () => {
  it('when it is earlier in the same file', async () => {
    const { page } = await expectToRun(`${JQUERY}\n${JOINED}`, { library: 'jQuery' });
    expect(await page.evaluate('angular.element === jQuery')).toBe(true);
  });

  it('when the bundler provides it, and is no more global than it was', async () => {
    const core = stock('angular/angular.js').replaceAll('window.jQuery', 'provided');
    const code = `${JQUERY}\n(function (provided) {${core}\n})(jQuery.noConflict(true));\n${FILES.slice(1).join('\n')}`;
    const { page } = await expectToRun(code, { library: 'jQuery' });
    expect(await page.evaluate('typeof jQuery')).toBe('undefined');
  });
});

it('emulates the release in a bundle before the bundle starts its app', async () => {
  const start = `angular.module('old', []).run(['$rootScope', (root) => (root.word = angular.uppercase('old'))]);
    angular.bootstrap(document.body, ['old']);`;
  const files = { 'index.html': `<body>{{word}}${tag('all.js')}`, 'all.js': `${coreAs('1.4.14')}\n${start}` };
  const { address, output } = await tryFiles(files);
  const page = await open(address, { prepare: (opened) => opened.addInitScript('console.warn = () => {}') });
  await expectText(page, 'OLD');
  expect(output()).toContain('ngLegacy, set to 1.4.14');
});

it('serves a bundle anew once it is rebuilt', async () => {
  const folder = makeFolder({ 'index.html': tag('all.js'), 'all.js': `${CORE}\nfirst();` });
  const { request } = await startCommand(COMMAND, folder);
  writeFileSync(join(folder, 'all.js'), `${CORE}\nsecondBuild();`);
  expect(String((await request('/all.js')).body)).toContain('secondBuild();');
});

it('names a file that it cannot swap, and serves it as it is', async () => {
  const broken = `${CORE}\n}`;
  const { request, output } = await tryFiles({ 'index.html': tag('angular.js'), 'angular.js': broken });
  expect(output()).toMatch(/warning {2}AngularJS in angular.js is not swapped: the file cannot be read/);
  expect(String((await request('/angular.js')).body)).toBe(broken);
});
