import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll } from 'vitest';
import { ROOT } from '../support/pages.ts';

export const runStart = (env, args = [], root = ROOT) =>
  spawn(process.execPath, [`${root}/scripts/start.mjs`, ...args], { env: { ...process.env, ...env } });

/** Runs `npm start`'s server for one test file, and returns a function that makes addresses on it. */
export function useDemo() {
  let server;
  let address;
  beforeAll(async () => {
    server = runStart({ PORT: '0' });
    const output = String(await Promise.race([once(server.stdout, 'data'), text(server.stderr)]));
    address = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0];
    if (!address) throw new Error(`The server printed no address: ${output}`);
  });
  afterAll(() => server.kill());
  return (path = '') => address + path;
}
