import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { runCheck } from '../../../src/cli/check/command.ts';

// The build defines these.
vi.stubGlobal('DEV', true);
vi.stubGlobal('VERSION', '1.9.0');

export function makeFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'gradian-check-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  // As the root of a repository, it ends the search for packages.
  for (const [path, content] of Object.entries({ '.git/HEAD': '', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export async function run(...args) {
  const spies = ['log', 'error'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
  try {
    const code = await runCheck(args);
    const [stdout, stderr] = spies.map((spy) => spy.mock.calls.join('\n'));
    return { code, stdout, stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** An app that is wholly in sight. Its markup begins on line 2 of index.html, and its script on line 2 of app.js. */
export const app = ({ html = '', js = '', requires = [], head = '', ...files }) => ({
  'index.html': `<html ng-app="app"><script src="angular.js"></script><script src="app.js"></script>${head}\n${html}`,
  'app.js': `var app = angular.module('app', ${JSON.stringify(requires)});\n${js}`,
  ...files,
});

export const findingsIn = async (files, ...args) =>
  JSON.parse((await run(makeFolder(files), '--format', 'json', ...args)).stdout);

/** Such as `['error unknown-filter']`. */
export const verdicts = async (parts) =>
  (await findingsIn(app(parts))).map(({ severity, rule }) => `${severity} ${rule}`);

export const messages = async (parts) => (await findingsIn(app(parts))).map(({ message }) => message);

export const places = async (files) =>
  (await findingsIn(files)).map(({ file, line, column }) => `${file}:${line}:${column}`);
