import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { findChromium } from '../../scripts/chromium.mjs';
import { expectText, open, serve } from '../support/pages.ts';
import { expectShopToRun, shopPage } from './support/shop.ts';
import { attempt, checkout, run, tool, writeTree } from './support/shell.ts';

const { switched } = inject('installed');

async function buildWithVite(name, ...options) {
  const built = join(switched, 'built', name);
  await run(switched, [tool(switched, 'vite'), 'build', name, '--outDir', built, ...options]);
  return serve(built);
}

const FILES = ['*.js', '*.min.js', 'modern/*.js', 'modern/*.min.js'];

it.each(FILES)('an app runs from script tags that name %s', async (files) => {
  const scripts = ['angular', 'angular-route', 'angular-sanitize'].map((name) => `${name}/${files.replace('*', name)}`);
  writeTree(switched, { 'tags.html': shopPage(...scripts) });
  await expectShopToRun(`${await serve(switched)}/tags.html`);
});

it('an app runs from ES modules, with no bundler', async () => {
  const paths = ['angular/esm/route.mjs', 'angular/esm/sanitize.mjs'].map((path) => `/node_modules/${path}`);
  const tags = [...paths, '/shop/shop.js'].map((path) => `<script type="module" src="${path}"></script>`);
  writeTree(switched, { 'modules.html': `<!doctype html><html ng-app="shop">${tags.join('')}<div ng-view></div>` });
  await expectShopToRun(`${await serve(switched)}/modules.html`);
});

it('an app runs when built by Vite', async () => {
  const page = await expectShopToRun(await buildWithVite('shop'));
  expect(await page.evaluate('areAllOne')).toBe(true);
});

it("with the manual's alias, Vite bundles the modern core and no other", async () => {
  const manual = readFileSync(join(checkout, 'docs/switching.md'), 'utf8');
  writeTree(join(switched, 'modern'), {
    'vite.config.mjs': /^export default \{ resolve.*/m.exec(manual)[0],
    'index.html':
      '<!doctype html><html ng-app="shop"><div ng-view></div><script type="module" src="./entry.mjs"></script>',
    'entry.mjs': "import 'angular/modern/route'; import '../shop/required.cjs'; import '../shop/shop.js';",
  });
  await expectShopToRun(await buildWithVite('modern', '--sourcemap'));
  const assets = join(switched, 'built/modern/assets');
  const map = join(
    assets,
    readdirSync(assets).find((name) => name.endsWith('.map')),
  );
  const cores = JSON.parse(readFileSync(map, 'utf8')).sources.filter((path) => path.endsWith('/angular.js'));
  expect(cores).toEqual([expect.stringMatching(/angular\/modern\/angular\.js$/)]);
});

it('an app runs when built by webpack', async () => {
  const build = `require('webpack')(require('./webpack.config.js'), (error, stats) =>
    console.log(error ?? stats.toString('errors-only')))`;
  expect((await run(switched, ['node', '--eval', build])).trim()).toBe('');
  const built = writeTree(join(switched, 'built/webpack'), {
    'index.html': '<!doctype html><div ng-view></div><script src="main.js"></script>',
  });
  const page = await expectShopToRun(await serve(built));
  expect(await page.evaluate('areAllOne')).toBe(true);
});

it('a hybrid app runs on @angular/upgrade, with bindings in both directions', async () => {
  const page = await open(await buildWithVite('hybrid'));
  await expectText(page, 'Hello, Ada on gradian');
  await page.getByLabel('Name').fill('Grace');
  await expectText(page, 'Hello, Grace on gradian');
  await page.getByRole('button', { name: 'Rate' }).click();
  await expectText(page, 'The page has 5 stars');
});

it('specs pass under Karma and Jasmine', async () => {
  const { code, output } = await attempt(switched, [tool(switched, 'karma'), 'start'], { CHROME_BIN: findChromium() });
  expect(output).toContain('Executed 2 of 2 SUCCESS');
  expect(code).toBe(0);
});

it('specs pass under Jest on jsdom', async () => {
  const { code, output } = await attempt(switched, [tool(switched, 'jest'), '--no-watchman', '--no-cache']);
  expect(output).toContain('2 passed, 2 total');
  expect(code).toBe(0);
});
