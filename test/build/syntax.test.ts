import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { scriptNames } from '../../scripts/pack-files.mjs';

const read = (path) => readFileSync(new URL(`../../dist/${path}`, import.meta.url), 'utf8');
const scripts = scriptNames.flatMap((name) => [`${name}.js`, `${name}.min.js`]);

test.each(scripts)('%s is in ES5 syntax, and in ASCII', (script) => {
  expect(() => parse(read(script), { ecmaVersion: 5 })).not.toThrow();
  expect(/[\x80-\uffff]/.exec(read(script))?.index).toBeUndefined();
});

test.each(['angular.js', 'angular.min.js'])('modern/%s is not lowered', (script) => {
  expect(() => parse(read(`modern/${script}`), { ecmaVersion: 5 })).toThrow(SyntaxError);
  expect(() => parse(read(`modern/${script}`), { ecmaVersion: 2022 })).not.toThrow();
});

test.each(['.js', '.min.js'])('the classic %s files make the same globals as the modern ones', (ending) => {
  function globalsAfter(folder) {
    const { window } = new JSDOM('', { runScripts: 'outside-only', url: 'http://app.test/' });
    for (const name of scriptNames) window.eval(read(folder + name + ending));
    const names = Object.getOwnPropertyNames(window);
    window.close();
    return names;
  }
  expect(globalsAfter('')).toEqual(globalsAfter('modern/'));
});
