import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, inject, onTestFinished } from 'vitest';
import { checkout, tool, userEnv, writeTree } from './shell.ts';

const { scratch, fresh } = inject('installed');
export const gradian = tool(fresh, 'gradian');

export const makeApp = (files) => writeTree(join(mkdtempSync(join(scratch, 'try-')), 'app'), files);

/** A published 1.8.3 file, such as `angular/angular.min.js`. */
export const stock = (path) => readFileSync(join(checkout, 'node_modules', path));

/** Stands for an older release's file, and fails the page if it is ever run. */
export const oldFile = (version) => `/**\n * @license AngularJS v${version}\n */\nthrow new Error('Not swapped');`;

/** Runs the installed `gradian try` until the test ends. */
export async function startTry(folder, ...options) {
  const child = spawn(gradian, ['try', folder, '--port', '0', ...options], { env: userEnv });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const expectOutput = (text) => expect.poll(() => output, { timeout: 20_000 }).toMatch(text);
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
  return { address, origin, request, expectOutput, output: () => output };
}
