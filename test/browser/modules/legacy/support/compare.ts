import { describe, expect, it, onTestFinished } from 'vitest';
import { createTools } from './tools.ts';

const texts = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, load]) => [path.split('/').slice(-2).join('/'), load]));

const OLD = texts(
  import.meta.glob('/node_modules/angular*-1.[2-6]/angular*.min.js', { query: '?raw', import: 'default' }),
);

const OURS = {
  angular: () => import('@dist/angular?raw'),
  'angular-animate': () => import('@dist/angular-animate?raw'),
  'angular-aria': () => import('@dist/angular-aria?raw'),
  'angular-cookies': () => import('@dist/angular-cookies?raw'),
  'angular-legacy': () => import('@dist/angular-legacy?raw'),
  'angular-messages': () => import('@dist/angular-messages?raw'),
  'angular-resource': () => import('@dist/angular-resource?raw'),
  'angular-route': () => import('@dist/angular-route?raw'),
  'angular-sanitize': () => import('@dist/angular-sanitize?raw'),
  'angular-touch': () => import('@dist/angular-touch?raw'),
};

const ours = async (name) => (await OURS[name]()).default;
const old = (name, release) => OLD[`${name}-${release.slice(0, 3)}/${name}.min.js`]();

/** A frame with these scripts, and a function that runs a scenario in it. */
async function open(sources, prelude = '') {
  const scripts = await Promise.all(sources);
  const frame = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => frame.remove());
  const page = frame.contentWindow;
  // This gives the frame its parent's address, which `$location` can read.
  page.document.open();
  page.document.write('<!doctype html><body>');
  page.document.close();
  page.console.warn = () => {};
  for (const text of scripts) page.document.head.append(Object.assign(page.document.createElement('script'), { text }));

  return async (scenario) => {
    const tools = page.eval(`(${createTools})([${prelude}])`);
    const failure = (error) => `throws ${/^\[.+?\]/.exec(error?.message)?.[0] ?? error}`;
    const result = await (async () => page.eval(`(${scenario})`)(tools))().catch(failure);
    return { result: structuredClone(result), used: () => tools.apps.flatMap((app) => [...app.get('$legacy').used()]) };
  };
}

/** The release itself, from npm. */
export const openRelease = (release, companions = []) =>
  open(['angular', ...companions].map((name) => old(name, release)));

/** Gradian, set to emulate the release. `own` names the companions that are loaded in the release's version. */
export function openEmulation(release, { companions = [], own = [], without = [] } = {}) {
  const settings = `angular.module('settings', ['ngLegacy']).config(['$legacyProvider', (provider) => {
    provider.emulate('${release}').disable(...${JSON.stringify(without)});
  }])`;
  const sources = [...['angular', 'angular-legacy', ...companions].map(ours), ...own.map((name) => old(name, release))];
  return open([...sources, settings], `'settings'`);
}

/**
 * Tests one feature. The scenario `relies` must give `gives` on the release itself and on its emulation, and something
 * else with the feature off. The feature is then listed as used, and is not after the scenario `indifferent`. One that
 * cannot tell when it is relied on has no such scenario, and is never listed.
 */
export function feature(name, release, { relies, gives, indifferent = undefined, companions = [] }) {
  describe(name, { timeout: 30_000 }, () => {
    it(`behaves as ${release} did`, async () => {
      expect((await (await openRelease(release, companions))(relies)).result).toEqual(gives);
      const run = await openEmulation(release, { companions });
      const { result, used } = await run(relies);
      expect(result).toEqual(gives);
      expect(used().includes(name)).toBe(Boolean(indifferent));
      if (!indifferent) return;
      const other = await run(indifferent);
      expect(String(other.result)).not.toMatch(/^throws/);
      expect(other.used()).not.toContain(name);
    });

    it('can be turned off alone', async () => {
      const { result, used } = await (await openEmulation(release, { companions, without: [name] }))(relies);
      expect(result).not.toEqual(gives);
      expect(used()).not.toContain(name);
    });
  });
}

/** Tests that a scenario gives the same on the release and on its emulation. */
export function agrees(title, releases, scenario, { companions = [], own = [] } = {}) {
  it.each([releases].flat())(`${title}, as on %s`, { timeout: 30_000 }, async (release) => {
    const { result } = await (await openRelease(release, [...companions, ...own]))(scenario);
    expect(String(JSON.stringify(result))).not.toMatch(/^undefined|^"throws/);
    expect((await (await openEmulation(release, { companions, own }))(scenario)).result).toEqual(result);
  });
}
