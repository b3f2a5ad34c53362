// The installed package, through the build chains that apps on 1.8 really have.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { companions, manifest, scriptNames } from '../../scripts/pack-files.mjs';
import { serve } from '../support/pages.ts';
import { checkout, install, run, writeTree } from './support/shell.ts';
import { expectShopToRun } from './support/shop.ts';

const { scratch, tarball } = inject('installed');
const app = join(scratch, 'old-tools');
const read = (path) => readFileSync(join(app, path), 'utf8');
const node = (script, ...args) => run(app, ['node', join('node_modules', script), ...args]);

/** Every script goes through each tool, though the shop starts only three. */
const vendor = (ending) => scriptNames.map((name) => `node_modules/angular/${name}${ending}`);

beforeAll(async () => {
  cpSync(join(checkout, 'test/package/old-tools'), app, { recursive: true });
  cpSync(join(checkout, 'test/package/app/shop/shop.js'), join(app, 'shop.js'));
  const switched = ['route', 'sanitize'].map(
    (name) => `angular-${name}@${scratch}/gradian-${name}-${manifest.version}.tgz`,
  );
  await install(app, ['--ignore-scripts', `angular@${tarball}`, ...switched]);

  const others = companions.filter((name) => !['route', 'sanitize'].includes(name)).map((name) => `angular/${name}`);
  const required = ['angular', 'angular-route', 'angular-sanitize', ...others, './shop.js'];
  writeTree(app, { 'entry.js': required.map((name) => `require('${name}');`).join('\n') });
}, 300_000);

/** Opens a page whose only script is `<name>.js`. */
async function expectBuildToRun(name) {
  const tags = `<script src="${name}.js"></script>`;
  writeTree(app, { [`${name}.html`]: `<!doctype html><html ng-app="shop" ng-strict-di>${tags}<div ng-view></div>` });
  await expectShopToRun(`${await serve(app)}/${name}.html`);
}

it.each([
  ['2.8', '.js', 'uglify-js-2'],
  ['3.4', '.js', 'uglify-js-3'],
  ['2.8', '.min.js', 'uglify-js-2'],
  ['3.4', '.min.js', 'uglify-js-3'],
])('UglifyJS %s compresses and mangles the %s files', async (_, ending, uglify) => {
  const name = uglify + ending;
  await node(
    `${uglify}/bin/uglifyjs`,
    ...vendor(ending),
    'shop.js',
    '--compress',
    '--mangle',
    '--output',
    `${name}.js`,
  );
  await expectBuildToRun(name);
});

it.each(['.js', '.min.js'])('ng-annotate 1.2 finds nothing to change in the %s files', async (ending) => {
  const name = `annotated${ending}`;
  const joined = vendor(ending).map(read).join('');
  writeTree(app, { [`${name}.in`]: `${joined}${read('shop.js')}angular.module('shop').run(function ($log) {});` });
  await node('ng-annotate/build/es5/ng-annotate.js', '--add', `${name}.in`, '-o', `${name}.js`);
  expect(read(`${name}.js`).startsWith(joined)).toBe(true);
  // Under ng-strict-di, the run block works only if it has been annotated.
  await expectBuildToRun(name);
});

it.each([
  [3, 'plugins: [new webpack.optimize.UglifyJsPlugin()]'],
  [4, "mode: 'production', performance: false"],
])('webpack %i bundles and minifies it', async (version, settings) => {
  const name = `webpack-${version}`;
  const build = `const webpack = require('${name}');
    webpack({ entry: './entry.js', output: { path: process.cwd(), filename: '${name}.js' }, ${settings} },
      (error, stats) => console.log(error ?? [...stats.compilation.errors, ...stats.compilation.warnings].join()))`;
  // They hash with MD4.
  expect((await run(app, ['node', '--openssl-legacy-provider', '--eval', build])).trim()).toBe('');
  await expectBuildToRun(name);
});

it('browserify 17 bundles it, and finds no need of shims for Node', async () => {
  await node('browserify/bin/cmd.js', 'entry.js', '--outfile', 'browserified.js');
  const bundled = (await node('browserify/bin/cmd.js', 'entry.js', '--list')).trim().split('\n');
  expect(bundled.filter((path) => /node_modules\/(?!angular)/.test(path))).toEqual([]);
  await expectBuildToRun('browserified');
});

it('r.js 2.3 optimizes it, with a shim', async () => {
  const paths = Object.fromEntries(scriptNames.map((name) => [name, `node_modules/angular/${name}`]));
  const shim = Object.fromEntries(
    scriptNames.map((name) => [name, name === 'angular' ? { exports: name } : ['angular']]),
  );
  const config = {
    baseUrl: '.',
    name: 'main',
    out: 'optimized.js',
    insertRequire: ['main'],
    paths,
    shim: { ...shim, shop: scriptNames },
  };
  writeTree(app, {
    'main.js': "define(['angular', 'shop'], function (angular) { angular.bootstrap(document.body, ['shop']); });",
    'build.json': JSON.stringify(config),
    'optimized.html': `<!doctype html><div ng-view></div>
      <script src="node_modules/requirejs/require.js"></script><script src="optimized.js"></script>`,
  });
  // It reports a file that it cannot read or minify, and carries on.
  expect(await node('requirejs/bin/r.js', '-o', 'build.json')).not.toMatch(/error|cannot/i);
  // It defines a module for each script in which it sees no call of `define`.
  for (const name of scriptNames) expect(read('optimized.js')).toContain(`define("${name}",`);
  await expectShopToRun(`${await serve(app)}/optimized.html`);
});
