import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { checkout, userEnv, writeTree } from '../../package/support/shell.ts';
import { expectSoon } from '../../support/pages/expectations.ts';

export const COMMAND = join(checkout, 'bin/gradian.mjs');

/** A published 1.8.3 file, such as `angular/angular.min.js`. */
export const stock = (path) => readFileSync(join(checkout, 'node_modules', path), 'utf8');
export const CORE = stock('angular/angular.min.js');
export const companion = (name) => stock(`angular-${name}/angular-${name}.min.js`);
/** 1.8.3's code under an older number, which is all that the command reads of a release. */
export const coreAs = (version) => CORE.replaceAll('1.8.3', version);

export const hashOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`;
export const tag = (source, more = '') => `<script src="${source}" ${more}></script>`;
/** Shows 42, with no script of its own. */
export const PROBE = '<p ng-app ng-csp>{{6 * 7}}</p>';

export async function expectGradian(page) {
  await expectSoon(() => page.evaluate('[document.body.innerText, window.angular?.version.codeName]')).toEqual([
    '42',
    'gradian',
  ]);
}

/** A folder with these files, until the test ends. */
export function makeFolder(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gradian-try-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return writeTree(folder, files);
}

/** Runs `gradian try` until the test ends, or until `stop` gives the verdict. */
export async function startCommand(command, app, ...options) {
  const child = spawn(process.execPath, [command, 'try', app, '--port', '0', ...options], { env: userEnv });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const expectOutput = (text) => expectSoon(() => output).toMatch(text);
  await expectOutput(/Open http\S+ /);
  const address = /Open (\S+)/.exec(output)[1];
  const { origin, port } = new URL(address);

  /** Sends the path as it is, where `fetch` would tidy it. */
  const request = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      get({ host: '127.0.0.1', port, path, headers }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await buffer(response) }),
      ).on('error', reject);
    });

  async function stop() {
    child.kill('SIGINT');
    const [code] = await once(child, 'close');
    return { code, verdict: output.slice(output.indexOf('\nVerdict\n')) };
  }
  return { address, origin, request, expectOutput, stop, output: () => output };
}

export const tryFiles = (files, ...options) => startCommand(COMMAND, makeFolder(files), ...options);
export const trySite = (address, ...options) => startCommand(COMMAND, address, ...options);
