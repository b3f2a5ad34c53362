// A loopback server and a browser for tests that drive whole pages.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import sirv from 'sirv';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchOptions } from '../../scripts/chromium.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const ours = (name, extension = '.js') => `dist/${name}${extension}`;
// 1.8.3 has no extras, so a page that asks for them gets nothing.
const theirs = (name) => (name === 'angular-extras' ? null : `node_modules/${name}/${name}.min.js`);

/** Which file answers a page's request for `/dist/<name>.js`. */
const FILES = {
  readable: ours,
  minified: (name) => ours(name, '.min.js'),
  '1.8.3 companions': (name) => (name === 'angular' ? ours(name) : theirs(name)),
  '1.8.3': theirs,
};

/** Our two builds, and any others named. To try the same steps on AngularJS, set PAGE_BUILD=1.8.3. */
export const builds = (...others) =>
  process.env.PAGE_BUILD ? [process.env.PAGE_BUILD] : ['readable', 'minified', ...others];

/** Answers a page's requests for `dist/` with the files of `build`. */
export async function swapScripts(page, build) {
  if (!FILES[build]) throw new Error(`Unknown build '${build}'. Choose from: ${Object.keys(FILES).join('; ')}.`);
  const pattern = /\/dist\/(angular[a-z-]*)\.js$/;
  await page.route(
    ({ pathname }) => pathname.startsWith('/dist/') && pattern.test(pathname),
    (route) => {
      const file = FILES[build](pattern.exec(route.request().url())[1]);
      return route.fulfill({ contentType: 'text/javascript', ...(file ? { path: ROOT + file } : { body: '' }) });
    },
  );
}

/** Serves the repository for one test file. `handlers` maps a path to a Node request handler. */
export function useServer(handlers = {}) {
  const files = sirv(ROOT, { dev: true });
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') response.writeHead(204).end();
    else (handlers[pathname] ?? files)(request, response);
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  return (path) => `http://127.0.0.1:${server.address().port}/${path}`;
}

/**
 * Runs Chromium for one test file, and returns a function that opens an address in a fresh profile.
 * An uncaught error, a console error or warning, or a policy violation fails the test, unless the test takes it out of
 * `page.problems`. Options: `build`, `prepare(page)` to run before loading, and those of Playwright's `newPage`.
 */
export function useBrowser() {
  let browser;
  const pages = [];
  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterEach(async () => {
    const opened = pages.splice(0);
    const problems = opened.flatMap((page) => page.problems);
    await Promise.all(opened.map((page) => page.close()));
    expect(problems).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url, { build = 'readable', prepare, ...options } = {}) => {
    const page = await browser.newPage({ locale: 'en-US', timezoneId: 'America/Los_Angeles', ...options });
    pages.push(page);
    page.setDefaultTimeout(PATIENCE);
    await recordProblems(page);
    await swapScripts(page, build);
    await prepare?.(page);
    await page.goto(url);
    return page;
  };
}

async function recordProblems(page) {
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.stack ?? String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) page.problems.push(message.text());
  });
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, sample, blockedURI }) =>
      console.error(`Policy violation: ${violatedDirective} ${blockedURI} ${sample}`),
    ),
  );
}

const PATIENCE = 15_000;

/** `expect` for a value that the page must come to have. Await the matcher. */
export const expectSoon = (read) => expect.poll(read, { timeout: PATIENCE });

/** The text of each visible match, with its white space collapsed. */
export async function textsOf(locator) {
  const texts = await locator.filter({ visible: true }).allInnerTexts();
  return texts.map((text) => text.replace(/\s+/g, ' ').trim());
}

/** Waits until the visible matches have exactly these texts; with none given, until no match is visible. */
export const expectTexts = (locator, ...texts) => expectSoon(() => textsOf(locator)).toEqual(texts);
