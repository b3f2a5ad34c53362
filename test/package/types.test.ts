import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { attempt, checkout, tool, writeTree } from './support/shell.ts';

const { switched, fresh } = inject('installed');
const STRICT = ['--noEmit', '--strict', '--esModuleInterop', '--target', 'es2022', '--types', 'angular'];
const BUNDLER = ['--module', 'preserve', '--moduleResolution', 'bundler'];
const NODE = ['--module', 'node16'];
const OLD_NODE = ['--module', 'commonjs', '--moduleResolution', 'node10'];

/** Library files are checked too, so that a clash between declarations shows. */
async function expectToCompile(compiler, folder, args) {
  const { code, output } = await attempt(folder, [compiler, ...STRICT, '--skipDefaultLibCheck', ...args]);
  expect({ code, output }).toEqual({ code: 0, output: '' });
}

const typeScript5 = tool(switched, 'tsc');
const typeScript7 = tool(checkout, 'tsc');

describe('installed as angular', () => {
  const files = ['typed/existing.ts', 'typed/existing-spec.ts', 'typed/additions.ts'];

  it.each([
    ['5, resolving as Node 10 did', typeScript5, OLD_NODE],
    ['7, resolving as Node does', typeScript7, NODE],
    ['7, resolving as bundlers do', typeScript7, BUNDLER],
  ])('old code and the additions compile together under TypeScript %s', (_, compiler, options) =>
    expectToCompile(compiler, switched, [...options, ...files]),
  );

  it('the global gets the additions from one import in a declaration file', () =>
    expectToCompile(typeScript7, switched, [...BUNDLER, 'typed/global.ts', 'typed/gradian.d.ts']));
});

it.each(['additions.cts', 'additions.mts'])('installed as gradian, with no other types, %s compiles', (name) => {
  const source = readFileSync(join(switched, 'typed/additions.ts'), 'utf8');
  writeTree(fresh, { [name]: source.replaceAll("from 'angular", "from 'gradian") });
  return expectToCompile(typeScript7, fresh, [...NODE, name]);
});
