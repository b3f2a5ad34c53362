import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchOptions } from '../../../scripts/chromium.mjs';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };
const projectFile = (path) => readFileSync(new URL(`../../..${path}`, import.meta.url));

export const scripts = (...paths) => paths.map((path) => `<script src="${path}"></script>`).join('');

/** Starts a browser for this file's tests, and returns a function that serves `files` and opens their `/`. */
export function useSite() {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch(launchOptions())));
  afterAll(() => browser.close());

  return async function open(files, { address = '/', policy = '', timezoneId = 'UTC' } = {}) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request);
      const [path] = request.url.split('?');
      response.setHeader('Content-Type', `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`);
      if (policy) response.setHeader('Content-Security-Policy', policy);
      response.end(/^\/(dist|node_modules)\//.test(path) ? projectFile(path) : (files[path] ?? files['/']));
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));

    const page = await browser.newPage({ timezoneId });
    page.setDefaultTimeout(20_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    // Chromium reports each violation of the policy here too.
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      server.close();
      expect(errors).toEqual([]);
    });
    await page.goto(`http://127.0.0.1:${server.address().port}${address}`);
    return { page, requests, errors };
  };
}

export const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 20_000 }).toBe(text);
