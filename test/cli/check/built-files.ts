import { readFileSync, readdirSync } from 'node:fs';
import { JSDOM } from 'jsdom';

const dist = new URL('../../../dist/', import.meta.url);

/** Runs the core and every companion, and notes the modules that they declare. */
export function loadBuiltFiles() {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  const load = (file) => window.eval(readFileSync(new URL(file, dist), 'utf8'));
  load('angular.js');
  const { angular } = window;
  const modules = ['ng', 'ngLocale'];
  const { module } = angular;
  angular.module = (name, requires, ...rest) => (requires && modules.push(name), module(name, requires, ...rest));
  for (const file of readdirSync(dist)) if (/^angular-[a-z-]+\.js$/.test(file)) load(file);
  return { angular, modules };
}
