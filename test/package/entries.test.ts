import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { companions, manifest } from '../../scripts/pack-files.mjs';
import { attempt, checkout, run, tool } from './support/shell.ts';

const { switched, fresh, tarball } = inject('installed');
const NAMES = {
  animate: 'ngAnimate',
  aria: 'ngAria',
  cookies: 'ngCookies',
  extras: 'ngExtras',
  legacy: 'ngLegacy',
  'message-format': 'ngMessageFormat',
  messages: 'ngMessages',
  mocks: 'ngMock',
  'parse-ext': 'ngParseExt',
  resource: 'ngResource',
  route: 'ngRoute',
  sanitize: 'ngSanitize',
  touch: 'ngTouch',
};

/** Evaluates an expression in Node, where jsdom lends only its `window` and `document`. */
async function evaluate(folder, expression) {
  const script = `
    const { JSDOM } = require(${JSON.stringify(join(checkout, 'node_modules/jsdom'))});
    globalThis.window = new JSDOM('', { url: 'http://localhost/' }).window;
    globalThis.document = window.document;
    const load = async (name) => (await import(name)).default;
    const defined = (name) => window.angular.module(name).name;
    (async () => console.log(JSON.stringify(await (${expression}))))();`;
  return JSON.parse(await run(folder, ['node', '--eval', script]));
}

describe.each([
  ['angular', switched],
  ['gradian', fresh],
])('installed as %s', (name, folder) => {
  it('require and import give the one object, which is window.angular', async () => {
    const all = `[require('${name}'), await load('${name}'), await load('${name}/esm/index.mjs'), window.angular]`;
    expect(await evaluate(folder, `[...new Set(${all})].map((each) => each.version.full)`)).toEqual([manifest.version]);
  });

  it.each(['require', 'load'])("a subpath brings the core, and gives its module's name (%s)", async (load) => {
    const paths = JSON.stringify(Object.keys(NAMES).map((each) => `${name}/${each}`));
    const names = await evaluate(folder, `Promise.all(${paths}.map(async (path) => defined(await ${load}(path))))`);
    expect(names).toEqual(Object.values(NAMES));
  });
});

it.each([
  ['commonjs', 'require.resolve'],
  ['module', 'import.meta.resolve'],
])('a script can be named with or without its ending (%s)', async (type, resolve) => {
  const endings = ['', '.js', '.min', '.min.js'];
  const paths = ['angular', 'angular-legacy', 'angular-extras', 'angular-inspector'].flatMap((name) =>
    endings.map((each) => name + each),
  );
  const names = [...paths, ...paths.map((path) => `modern/${path}`), 'angular-csp.css', 'angular-route.js.map'];
  const script = `for (const name of ${JSON.stringify(names)}) console.log(${resolve}('angular/' + name))`;
  const found = (await run(switched, ['node', `--input-type=${type}`, '--eval', script])).trim().split('\n');
  expect(found.map((path) => path.split('node_modules/angular/')[1])).toEqual(
    names.map((name) => (/\.(?:js|css|map)$/.test(name) ? name : `${name}.js`)),
  );
});

it.each([
  [
    'classic',
    `require('angular'), await load('angular/route'), await load('angular/esm/route.mjs'), await load('angular/angular-legacy')`,
    ['angular.js', 'angular-route.js', 'angular-legacy.js'],
  ],
  [
    'modern',
    `require('angular/modern'), await load('angular/modern/route')`,
    ['modern/angular.js', 'modern/angular-route.js'],
  ],
])('the %s paths all lead to one core', async (_, loads, expected) => {
  const loaded = await evaluate(switched, `${loads}, Object.keys(require.cache)`);
  const scripts = loaded.flatMap((path) => /node_modules\/angular\/((?:modern\/)?angular.*)/.exec(path)?.[1] ?? []);
  expect(scripts).toEqual(expected);
});

it('the SBOM and the VEX file are in the package', async () => {
  const files = `['sbom', 'vex'].map((name) => require('angular/' + name + '.cdx.json').metadata.component.version)`;
  expect(await evaluate(switched, files)).toEqual([manifest.version, manifest.version]);
});

it("a companion under its old name gives its module's name", async () => {
  const paths = Object.keys(NAMES).map((name) => (name === 'mocks' ? 'angular-mocks/ngMock' : `angular-${name}`));
  const all = JSON.stringify([...paths, 'angular-mocks/ngMockE2E', 'angular-mocks/ngAnimateMock']);
  const names = await evaluate(switched, `require('angular'), ${all}.map((path) => defined(require(path)))`);
  expect(names).toEqual([...Object.values(NAMES), 'ngMockE2E', 'ngAnimateMock']);
});

const scripts = ['angular/angular', 'angular/modern/angular', 'angular/angular-route', 'angular-route/angular-route'];

it.each(scripts.flatMap((each) => [`${each}.js`, `${each}.min.js`]))(
  '%s has a source map, with the sources',
  (script) => {
    const file = join(switched, 'node_modules', script);
    const mapName = /sourceMappingURL=(\S+)\s*$/.exec(readFileSync(file, 'utf8'))?.[1];
    expect(mapName).toBe(`${script.split('/').at(-1)}.map`);
    const { sources, sourcesContent } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
    expect(sources).toContainEqual(expect.stringMatching(/\/index\.ts$/));
    expect(sourcesContent).toHaveLength(sources.length);
  },
);

it('libraries that need angular accept it, and bring no second copy', async () => {
  // npm ls fails on a peer whose range is not met.
  const copies = await run(switched, ['npm', 'ls', 'angular', '--all', '--parseable']);
  expect(copies.trim()).toBe(join(switched, 'node_modules/angular'));
  expect(existsSync(join(switched, 'node_modules/angular-material'))).toBe(true);
});

it.each(['angular', 'angular-route', 'angular-mocks', 'angular-extras'])('publint passes %s', async (name) => {
  const folder = join(switched, 'node_modules', name);
  const { code, output } = await attempt(checkout, [tool(checkout, 'publint'), folder, '--strict', '--pack', 'false']);
  expect(output).not.toMatch(/Errors|Warnings/);
  expect(code).toBe(0);
});

it('Are the Types Wrong passes', async () => {
  const args = [tarball, '--no-definitely-typed', '--entrypoints', '.', 'modern', 'modern/route', ...companions];
  const { code, output } = await attempt(checkout, [tool(checkout, 'attw'), ...args]);
  expect(output).toContain('No problems found');
  expect(code).toBe(0);
});
