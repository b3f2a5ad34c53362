import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const folder = fileURLToPath(new URL('runners', import.meta.url));
const tool = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

/** The runner's JSON report. One test fails on purpose, so the exit code says nothing. */
function report(args) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: folder }, (_error, stdout, stderr) => {
      try {
        resolve(JSON.parse(stdout));
      } catch {
        reject(new Error(`No report.\n${stdout}\n${stderr}`));
      }
    });
  });
}

const fromMocha = ({ passes, failures }) => [
  ...passes.map(({ title }) => ({ title, status: 'passed' })),
  ...failures.map(({ title, err }) => ({ title, status: 'failed', stack: err.stack })),
];
const fromJest = ({ testResults: [file] }) =>
  file.assertionResults.map(({ title, status, failureMessages: [stack] }) => ({ title, status, stack }));

const mocha = [tool('mocha/bin/mocha.js'), 'mocha.cjs', '--reporter=json'];
const jestConfig = { rootDir: folder, testMatch: ['<rootDir>/jest.cjs'], testEnvironment: 'jsdom', transform: {} };
const vitest = [tool('vitest/vitest.mjs'), 'run', '--reporter=json'];

it.each([
  ['Jasmine', ['jasmine.cjs'], (results) => results],
  ['Mocha', mocha, fromMocha],
  ["Mocha's TDD interface", [...mocha, '--ui=tdd'], fromMocha],
  ['Jest', [tool('jest/bin/jest.js'), '--json', '--no-watchman', '--config', JSON.stringify(jestConfig)], fromJest],
  ['Vitest with globals', [...vitest, '--globals'], fromJest],
  ['Vitest without globals', vitest, fromJest],
])('module() and inject() work under %s', async (_runner, args, read) => {
  const results = read(await report(args));

  expect(Object.fromEntries(results.map(({ title, status }) => [title, status]))).toEqual({
    'starts clean, first time': 'passed',
    'starts clean, second time': 'passed',
    'lasts across an await': 'passed',
    'can be strict': 'passed',
    'drives a view': 'passed',
    'triggers each family of event': 'passed',
    'fails on a missing service': 'failed',
    'keeps its services, first time': 'passed',
    'keeps its services, second time': 'passed',
    'forgets its modules': 'passed',
  });
  const { stack } = results.find(({ status }) => status === 'failed');
  expect(stack).toContain('[$injector:unpr]');
  expect(stack).toMatch(/suite\.cjs:\d+/);
});
