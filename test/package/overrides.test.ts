// UI Grid 4.11 asks for `angular` at ">=1.4.0 1.8.x", which Gradian's 1.9.0 does not meet.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { checkout, run, writeTree } from './support/shell.ts';

const { scratch, switched, tarball } = inject('installed');
const manual = readFileSync(join(checkout, 'docs/switching.md'), 'utf8');
const script = (path) => ['node', join(switched, 'node_modules', path)];

/** The name of the AngularJS that the app gets, and of the one that the library gets. */
const REPORT = `const library = require('module').createRequire(require.resolve('angular-ui-grid/package.json'));
  console.log([require, library].map((load) => load('angular/package.json').name).join())`;

const LIBRARY = '4.11.1';

/** `settings` gives each npm's registry, and a cache that goes with the scratch folder. */
const MANAGERS = {
  npm: { install: ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'] },
  'Yarn 1': {
    install: [...script('yarn/bin/yarn.js'), 'install', '--non-interactive'],
    settings: (registry, cache) => ({ YARN_REGISTRY: registry, YARN_CACHE_FOLDER: cache }),
  },
  'Yarn 4': {
    install: [...script('@yarnpkg/cli-dist/bin/yarn.js'), 'install', '--no-immutable'],
    // With Plug'n'Play, where there is no node_modules.
    node: [...script('@yarnpkg/cli-dist/bin/yarn.js'), 'node'],
    settings: (registry, cache) => ({
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_GLOBAL_FOLDER: cache,
      YARN_ENABLE_TELEMETRY: '0',
    }),
  },
  'pnpm 10': {
    install: [...script('pnpm/bin/pnpm.cjs'), 'install', '--no-frozen-lockfile'],
    settings: (_registry, cache) => ({ npm_config_store_dir: cache, npm_config_update_notifier: 'false' }),
  },
};

/** The entry as the manual's table has it. */
const entryFor = (row) => JSON.parse(`{${new RegExp(`^\\| ${row} +\\| \`(.+)\``, 'm').exec(manual)[1]}}`);

/** An app on 1.8.3, and what it takes to change and inspect it. */
async function makeApp(manager, name) {
  const { install, node = ['node'], settings } = MANAGERS[manager];
  const folder = join(scratch, `overrides-${manager.replace(' ', '-')}-${name}`);
  cpSync(tarball, join(folder, 'vendor', basename(tarball)));
  const registry = (await run(folder, ['npm', 'config', 'get', 'registry'])).trim();
  const env = settings?.(registry, join(scratch, `cache-${manager.replace(' ', '-')}`));
  async function installWith(angular, entry) {
    const dependencies = { angular, 'angular-ui-grid': LIBRARY };
    writeTree(folder, { 'package.json': JSON.stringify({ private: true, dependencies, ...entry }) });
    await run(folder, install, env);
  }
  await installWith('1.8.3');
  return {
    folder,
    switchWith: (entry) => installWith(`file:vendor/${basename(tarball)}`, entry),
    report: async () => (await run(folder, [...node, '--eval', REPORT], env)).trim(),
  };
}

describe.each(Object.keys(MANAGERS))('%s', (manager) => {
  it('gives the library AngularJS again when there is no entry', async () => {
    const app = await makeApp(manager, 'without');
    await app.switchWith({});
    expect(await app.report()).toBe('gradian,angular');
  });

  it("gives it Gradian with the manual's entry", async () => {
    const app = await makeApp(manager, 'with');
    await app.switchWith(entryFor(manager.split(' ')[0]));
    expect(await app.report()).toBe('gradian,gradian');
  });
});

it('when the entry comes late, npm needs the library installed again', async () => {
  const app = await makeApp('npm', 'late');
  await app.switchWith({});
  await run(app.folder, ['npm', 'pkg', 'set', 'overrides.angular=$angular']);
  await run(app.folder, ['npm', 'uninstall', '--no-audit', 'angular-ui-grid']);
  await run(app.folder, [...MANAGERS.npm.install, `angular-ui-grid@${LIBRARY}`]);
  expect(await app.report()).toBe('gradian,gradian');
});
