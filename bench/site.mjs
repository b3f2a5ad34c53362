// What the benchmarks of limits and of `$sanitize` share: a browser, and the project's files served beside one page.
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import sirv from 'sirv';
import { launchOptions } from '../scripts/chromium.mjs';

export const printRow = (...cells) => console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);

/** Calls `work` with a function that opens `html` in a new page, once its module has set `window.cases`. */
export async function withSite(html, work) {
  const files = sirv(fileURLToPath(new URL('..', import.meta.url)), { dev: true });
  const server = createServer((request, response) =>
    request.url === '/' ? response.setHeader('Content-Type', 'text/html').end(html) : files(request, response),
  );
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const browser = await chromium.launch(launchOptions());
  try {
    console.log(`Minified build, Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
    await work(async () => {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.waitForFunction(() => window.cases);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}
