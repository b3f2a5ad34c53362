import { once } from 'node:events';
import { createServer } from 'node:http';
import { lookup } from 'mime-types';
import sirv from 'sirv';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { ROOT } from './builds.ts';

const repository = sirv(ROOT, { dev: true });

const start = (server) => once(server.listen(0, '127.0.0.1'), 'listening');
const stop = (server) => server.close().closeAllConnections();
const originOf = (server) => `http://127.0.0.1:${server.address().port}`;
const pathOf = (request) => request.url.split('?')[0];

/** Listens on loopback until the test ends. */
export async function listen(handler) {
  const server = createServer(handler);
  await start(server);
  onTestFinished(() => stop(server));
  return { server, port: server.address().port, origin: originOf(server) };
}

/** Serves a folder until the test ends, and gives its origin. */
export const serve = async (folder) => (await listen(sirv(folder, { dev: true }))).origin;

/**
 * Serves `files`, which maps a path to its text, beside dist/ and node_modules/ until the test ends. Any other path
 * gets `/`, as in a single-page app. `policy` is a Content Security Policy.
 */
export async function serveFiles(files, { policy } = {}) {
  const requests = [];
  const { origin } = await listen((request, response) => {
    requests.push(request);
    const path = pathOf(request);
    if (/^\/(?:dist|node_modules)\//.test(path)) return repository(request, response);
    if (policy) response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Content-Type', `${lookup(path) || 'text/html'}; charset=utf-8`);
    response.end(files[path] ?? files['/']);
  });
  return { origin, requests };
}

/** Serves the repository for one test file. `handlers` maps a path to a Node request handler. */
export function useServer(handlers = {}) {
  const server = createServer((request, response) => (handlers[pathOf(request)] ?? repository)(request, response));
  beforeAll(() => start(server));
  afterAll(() => stop(server));
  return (path) => `${originOf(server)}/${path}`;
}
