import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { app, findingsIn, makeFolder, places, run, verdicts } from './support.ts';

const installed = (path) => readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), 'utf8');

describe('files as people save them', () => {
  const text = '<p ng-cloak>\n<b>é€ {{ a b }}</b>';
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replace('\n', '\r\n')],
    ['CR', text.replace('\n', '\r')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('keep their lines and columns with %s', async (_, content) => {
    expect(await places(app({ 'a.html': content }))).toEqual(['a.html:2:12']);
  });

  it.each([
    ['a.js', 'var a = 1;\nvar b = ;', /cannot be parsed\. Unexpected token/, 2],
    ['a.js', `var a = ${'['.repeat(50_000)}\n`.replaceAll('[[[[', '[[[[\n'), /nested too deeply/, 1],
    ['a.js', '// a\n'.repeat(1_000_001), /larger than 5 MB/, 1],
    ['a.html', 'a\n'.repeat(500_001), /larger than 1 MB/, 1],
    ['a.html', '<div>'.repeat(600), /more than 512 deep/, 1],
    ['a.html', Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /not text/, 1],
  ])('give one warning if they cannot be checked (%s, case %#)', async (file, content, message, line) => {
    expect(await findingsIn(app({ [file]: content, html: '{{ a | nothing }}' }))).toMatchObject([
      { file, line, severity: 'warning', rule: 'unreadable-file', message: expect.stringMatching(message) },
      { file: 'index.html', severity: 'error' },
    ]);
  });

  it('are read once, whatever links lead to them', async () => {
    const folder = makeFolder(app({ 'views/a.html': '<p ng-if="a b">' }));
    symlinkSync(folder, join(folder, 'views/loop'));
    symlinkSync('gone', join(folder, 'broken.js'));
    expect((await run(folder)).stdout).toContain('1 error and 0 warnings');
  });

  it('may define values in circles', async () => {
    const js = `var a = b, b = a, c = c + c; function d() { return d(); } app.run(a).component('x', { template: c, controller: d() });`;
    expect(await verdicts({ js })).toEqual([]);
  });
});

describe('libraries', () => {
  const library = `angular.module('lib',[]).filter('plot',['gone',function(a,b){return b}]).component('c',{template:'{{(}}'})`;
  const use = { requires: ['lib'], html: '{{ a | plot | plto }}' };

  it.each([
    { 'vendor/lib.js': library },
    { 'js/plots.min.js': library },
    { 'lib/plots.js': library },
    { 'js/plots.js': `/*! plots 1.2.3 */\n${library}` },
    {
      'node_modules/angular-plots/package.json': '{ "main": "a" }',
      'node_modules/angular-plots/a.js': 'require("./b")',
      'node_modules/angular-plots/b.js': library,
    },
    { 'bower_components/ng-plots/dist/all.js': library },
    { 'node_modules/plots/index.js': library, 'main.js': 'import "plots";' },
    { 'node_modules/plots/a.js': library, head: '<script src="/node_modules/plots/a.js?v=1"></script>' },
  ])('teach their names, and are not checked: case %#', async (files) => {
    expect(await findingsIn(app({ ...use, ...files }))).toMatchObject([
      { file: 'index.html', severity: 'error', message: "No filter is named 'plto'. Did you mean 'plot'?" },
    ]);
  });

  it('are found above the folder', async () => {
    const files = Object.entries(app(use)).map(([path, text]) => [`src/${path}`, text]);
    const folder = makeFolder({ ...Object.fromEntries(files), 'node_modules/angular-plots/index.js': library });
    expect((await run(join(folder, 'src'))).stdout).toContain('1 error and 0 warnings');
  });

  it("are told from the app's own code in lib/", async () => {
    expect(await verdicts({ 'lib/a.js': 'app.run((gone) => {});' })).toEqual(['error unknown-service']);
  });

  it('are read when minified and joined with AngularJS', async () => {
    const joined = [
      'angular/angular.min.js',
      '@uirouter/angularjs/release/angular-ui-router.min.js',
      'angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
    ];
    const findings = await findingsIn(
      app({
        'all.js': joined.map(installed).join('\n'),
        requires: ['ui.router', 'ui.bootstrap'],
        js: `app.controller('A', function ($state, $stateParams, $transitions, $uibModalInstance, $uibModl) {});`,
        html: '<ui-view ng-controller="A"><a ui-sref="a({ b: 1 })" uib-tooltip="a b">{{ "a" | isState }}</a></ui-view>',
      }),
    );
    expect(findings).toMatchObject([
      { severity: 'error', message: expect.stringContaining("Did you mean '$uibModal'") },
    ]);
  });

  it('may declare a module in a way that is not followed', async () => {
    const vendor = { 'vendor/a.js': `['lib'].forEach(function (name) { angular.module(name, []); });` };
    expect(await verdicts({ ...vendor, requires: ['lib'] })).toEqual([]);
  });

  it('leave out tests', async () => {
    expect(await verdicts({ 'a.spec.js': `describe('a', () => angular.module('mock').run((gone) => {}));` })).toEqual(
      [],
    );
  });

  it('report a mistake in its source, and not again in the joined file', async () => {
    const part = `app.factory('a', (gone) => {});`;
    expect(await places(app({ 'src/a.js': part, 'all.js': `${part}\napp.value('b', 1);` }))).toEqual(['src/a.js:1:19']);
  });
});
