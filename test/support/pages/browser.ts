import { chromium } from 'playwright';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchOptions } from '../../../scripts/chromium.mjs';
import { swapScripts } from './builds.ts';
import { PATIENCE, expectSoon } from './expectations.ts';
import { serveFiles } from './servers.ts';

// One Chromium for each test file, started by the first page that it opens.
let launching;
afterAll(async () => {
  await (await launching)?.close();
  launching = undefined;
});

/**
 * Opens an address in a fresh profile, until the test ends. The page can reach its own origin only.
 *
 * An uncaught error, a console error or warning, a policy violation or a request to another origin goes into
 * `page.problems`, and fails the test unless `expectProblems` takes it out.
 * Options: `build` (see `builds`), `prepare(page)` to run before loading, and those of Playwright's `newPage`.
 */
export async function open(address, { build, prepare, ...options } = {}) {
  const browser = await (launching ??= chromium.launch(launchOptions()));
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'America/Los_Angeles', ...options });
  page.problems = [];
  onTestFinished(async () => {
    await page.close();
    expect(page.problems, 'What the page reported').toEqual([]);
  });
  page.setDefaultTimeout(PATIENCE);
  await recordProblems(page);
  await confine(page, new URL(address).origin);
  if (build) await swapScripts(page, build);
  await prepare?.(page);
  await page.goto(address);
  return page;
}

/** Opens `address` on a server of these files. See `serveFiles` for them and `policy`, and `open` for the rest. */
export const openFiles = async (files, { address = '', policy, ...options } = {}) =>
  open((await serveFiles(files, { policy })).origin + address, options);

/** Waits for exactly these problems (parts of their text, or patterns), in any order, and takes them out. */
export async function expectProblems(page, ...expected) {
  await expectSoon(() => unmatched(page.problems, expected)).toEqual({ missing: [], unexpected: [] });
  page.problems.length = 0;
}

function unmatched(problems, expected) {
  const unexpected = [...problems];
  const missing = expected.filter((each) => {
    const index = unexpected.findIndex((text) => (each instanceof RegExp ? each.test(text) : text.includes(each)));
    if (index >= 0) unexpected.splice(index, 1);
    return index < 0;
  });
  return { missing, unexpected };
}

async function recordProblems(page) {
  page.on('pageerror', (error) => page.problems.push(error.stack || String(error)));
  page.on('console', (message) => {
    const isForIcon = message.location().url.endsWith('/favicon.ico');
    if (['error', 'warning'].includes(message.type()) && !isForIcon) page.problems.push(message.text());
  });
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, sample, blockedURI }) =>
      console.error(`Policy violation: ${violatedDirective} ${blockedURI} ${sample}`),
    ),
  );
}

const confine = (page, origin) =>
  page.route(
    (url) => url.origin !== origin,
    (route) => {
      page.problems.push(`Asked for ${route.request().url()}`);
      return route.abort();
    },
  );
