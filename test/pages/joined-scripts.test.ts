import { readFileSync, readdirSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { ROOT } from '../support/pages.ts';

const read = (name) => readFileSync(`${ROOT}dist/${name}`, 'utf8');
const scripts = readdirSync(`${ROOT}dist`).filter((name) => /^angular.*\.js$/.test(name));

// Older builds make one vendor.js by joining files as they are.
test.each(scripts)('a script that is joined after %s runs whole, and not in strict mode', (name) => {
  const { window } = new JSDOM('', { runScripts: 'outside-only', url: 'http://app.test/' });
  if (name.includes('-')) window.eval(read('angular.js'));
  window.eval(`${read(name)}undeclared = 1;`);
  expect(window.undeclared).toBe(1);
  window.close();
});
