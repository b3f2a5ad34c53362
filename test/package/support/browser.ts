import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright';
import sirv from 'sirv';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchOptions } from '../../../scripts/chromium.mjs';

let launching;
afterAll(async () => {
  await (await launching)?.close();
  launching = undefined;
});

/** Listens on loopback until the test ends. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return { server, port, origin: `http://127.0.0.1:${port}` };
}

export const serve = async (folder) => (await listen(sirv(folder, { dev: true }))).origin;

/** Opens a page that can reach its own server only. `problems` gathers its errors, and its attempts to go further. */
export async function open(address) {
  const page = await (await (launching ??= chromium.launch(launchOptions()))).newPage();
  onTestFinished(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.location().url.endsWith('favicon.ico')) problems.push(message.text());
  });
  await page.route(
    (url) => url.origin !== new URL(address).origin,
    (route) => (problems.push(`Asked for ${route.request().url()}`), route.abort()),
  );
  await page.goto(address);
  return { page, problems };
}

export const expectText = (page, text) =>
  expect.poll(() => page.innerText('body'), { timeout: 20_000 }).toContain(text);

/** Drives the app in app/shop. */
export async function expectShopToRun(address) {
  const { page, problems } = await open(address);
  await expectText(page, '0 in the cart, on gradian');
  await page.getByRole('button', { name: 'Add' }).click();
  await expectText(page, '1 in the cart, on gradian');
  expect(problems).toEqual([]);
  return page;
}

/** The shop's page, for plain script tags. `scripts` are relative to node_modules. */
export const shopPage = (...scripts) => `<!doctype html>
  <html ng-app="shop" ng-csp ng-strict-di>
  <link rel="stylesheet" href="/node_modules/angular/angular-csp.css">
  ${scripts.map((script) => `<script src="/node_modules/${script}"></script>`).join('')}
  <script src="/shop/shop.js"></script>
  <div ng-view></div>`;
