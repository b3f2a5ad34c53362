import { expect, it } from 'vitest';
import { manifest } from '../../scripts/pack-files.mjs';
import { listen } from '../support/pages.ts';
import { gradian, makeApp } from './support/command.ts';
import { attempt, run } from './support/shell.ts';

const app = makeApp({ 'index.html': '<script src="angular.js"></script>', 'empty/a.txt': '' });

async function expectRefusal(args, message, folder = app) {
  const { code, stderr } = await attempt(folder, [gradian, ...args]);
  expect(stderr).toMatch(message);
  // One line, so no stack.
  expect([code, stderr.trim().split('\n').length]).toEqual([1, 1]);
}

it('has --help and --version', async () => {
  expect(await run(app, [gradian, '--version'])).toBe(`${manifest.version}\n`);
  for (const args of [[], ['--help'], ['try', '-h']]) {
    expect(await run(app, [gradian, ...args])).toContain('Usage: gradian try <folder>');
  }
});

it.each([
  ['try', /Name the folder/],
  ['try nowhere', /There is no folder .*nowhere\. Name the one/],
  ['try index.html', /is a file\. Name its folder: gradian try \./],
  ['try empty --port 0', /has no HTML page/],
  ['try my app', /Name one folder/],
  ['serve .', /"serve" is not a command/],
  ['try . --prot 1', /Unknown option '--prot'.*--help/],
  ['try . --port 70000', /--port takes a number/],
  ['try . --proxy localhost:3000', /--proxy takes .* http:\/\/localhost:3000/],
  ['try . --assets static', /--assets takes/],
  ['try ftp://localhost', /takes the site's whole address/],
  ['try http://localhost:3000 --proxy http://localhost:3001', /--proxy goes with a folder/],
  ['try . --legacy 2', /--legacy takes/],
])('says what to do about: gradian %s', (line, message) => expectRefusal(line.split(' '), message));

it('says what to do about a busy port', async () => {
  const { port } = await listen(() => {});
  await expectRefusal(['try', '.', '--port', String(port)], `Port ${port} is in use. Choose another with --port`);
});
