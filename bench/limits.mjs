// Times each entry point on long input, and looks for leaks in a routed view. Prints Markdown.
// Usage: node bench/limits.mjs [--write] [word in a case's name]. With --write, it updates docs/security.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { format } from 'prettier';
import sirv from 'sirv';
import { launchOptions } from '../scripts/chromium.mjs';

const SIZES = [100_000, 1_000_000];
const VISITS = [100, 250, 500, 750, 1000];
const FILES = ['', '-sanitize', '-resource', '-route', '-cookies', '-animate', '-aria'];
const PAGE = `<!doctype html>${FILES.map((name) => `<script src="/dist/angular${name}.min.js"></script>`).join('')}
<script type="module">window.cases = await import('/bench/limits-cases.mjs')</script><body>`;

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
const [word = ''] = positionals;
if (values.write && word) throw new Error('--write needs every case, so give no word with it.');

const lines = [];
const print = (line = '') => (console.log(line), lines.push(line));
const printRow = (...cells) => print(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);

async function open(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForFunction(() => window.cases);
  return page;
}

async function printTimes(page) {
  printRow('Entry point', ...SIZES.map((size) => `${size.toLocaleString('en')} characters, ms`), 'Ratio');
  printRow('---', '--:', '--:', '--:');
  for (const name of await page.evaluate(() => window.cases.caseNames)) {
    if (!name.includes(word)) continue;
    const times = [];
    for (const size of SIZES) {
      // Where the browser's own parser is quadratic, the larger size takes minutes.
      if (size > SIZES[0] && (await page.evaluate((given) => window.cases.isQuadratic(given), name))) break;
      const runs = [];
      do runs.push(await page.evaluate((given) => window.cases.time(...given), [name, size]));
      while (runs.length < 3 && runs[0] < 2000);
      times.push(Math.min(...runs));
    }
    // Below a millisecond, the clock is too coarse for a ratio.
    const [small, large] = times;
    printRow(
      name,
      small.toFixed(1),
      large?.toFixed(1) ?? 'Not run',
      small >= 1 && large ? Math.round(large / small) : '-',
    );
  }
}

async function printLeaks(page) {
  const session = await page.context().newCDPSession(page);
  const visit = await page.evaluateHandle(() => window.cases.startRoutedApp());
  printRow('Views created', 'Heap, kB', 'DOM nodes', 'DOM listeners', 'Scope listeners', 'Watchers');
  printRow(...Array(6).fill('--:'));
  for (const total of VISITS) {
    const { created, rows, scopeListeners, watchers } = await visit.evaluate((run, count) => run(count), total);
    if (rows !== 20) throw new Error(`The view shows ${rows} rows, not 20.`);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    printRow(created, Math.round(usedSize / 1000), nodes, jsEventListeners, scopeListeners, watchers);
  }
}

const files = sirv('.', { dev: true });
const server = createServer((request, response) =>
  request.url === '/' ? response.setHeader('Content-Type', 'text/html').end(PAGE) : files(request, response),
);
await new Promise((done) => server.listen(0, '127.0.0.1', done));
const url = `http://127.0.0.1:${server.address().port}/`;
const browser = await chromium.launch(launchOptions());
try {
  print(`Minified build, Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}.`);
  print();
  await printTimes(await open(browser, url));
  print();
  if ('view'.includes(word)) await printLeaks(await open(browser, url));
} finally {
  await browser.close();
  server.close();
}

if (values.write) {
  const [opening, closing] = ['<!-- bench:limits -->', '<!-- /bench:limits -->'];
  const [before, rest] = readFileSync('docs/security.md', 'utf8').split(opening);
  const text = [before + opening, lines.join('\n'), rest.slice(rest.indexOf(closing))].join('\n\n');
  writeFileSync('docs/security.md', await format(text, { parser: 'markdown' }));
}
