import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, it } from 'vitest';
import { manifest } from '../../scripts/pack-files.mjs';
import { serve } from '../support/pages.ts';
import { expectShopToRun, shopPage } from './support/shop.ts';
import { checkout, install, run, tool, writeTree } from './support/shell.ts';

const { scratch, switched } = inject('installed');

/** A repository of the checkout as it stands, with uncommitted changes and without anything built. */
async function commitCheckout() {
  const repository = join(scratch, 'repository');
  const listed = await run(checkout, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of listed.split('\0')) {
    if (path && existsSync(join(checkout, path))) cpSync(join(checkout, path), join(repository, path));
  }
  const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'All']]) await run(repository, [...git, ...args]);
  return repository;
}

/** Where npm puts the package's own dependencies depends on what else the app has. */
const filesIn = (app) =>
  readdirSync(join(app, 'node_modules/angular'), { recursive: true })
    .filter((path) => !path.startsWith('node_modules'))
    .sort();

it('an install from a git URL has the files of the tarball, and runs an app', { timeout: 600_000 }, async () => {
  const app = writeTree(join(scratch, 'from-git'), {
    'package.json': '{}',
    'index.html': shopPage('angular/angular.min.js', 'angular/angular-route.js', 'angular/angular-sanitize.js'),
  });
  cpSync(join(switched, 'shop'), join(app, 'shop'), { recursive: true });
  await install(app, [`angular@git+${pathToFileURL(await commitCheckout())}`]);

  expect(filesIn(app)).toEqual(filesIn(switched));
  expect((await run(app, [tool(app, 'gradian'), '--version'])).trim()).toBe(manifest.version);
  await expectShopToRun(await serve(app));
});
