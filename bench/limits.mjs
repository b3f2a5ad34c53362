// Times each entry point on long input, and looks for leaks in a routed view. Prints Markdown.
// Usage: node bench/limits.mjs [word in a case's name]
import { printRow, withSite } from './site.mjs';

const SIZES = [100_000, 1_000_000];
const VISITS = [100, 250, 500, 750, 1000];
const FILES = ['', '-sanitize', '-resource', '-route', '-cookies', '-animate', '-aria'];
const PAGE = `<!doctype html>${FILES.map((name) => `<script src="/dist/angular${name}.min.js"></script>`).join('')}
<script type="module">window.cases = await import('/bench/limits-cases.mjs')</script><body>`;

const [word = ''] = process.argv.slice(2);

async function printTimes(page) {
  printRow('Entry point', ...SIZES.map((size) => `${size.toLocaleString('en')} characters, ms`), 'Ratio');
  printRow('---', '--:', '--:', '--:');
  for (const name of await page.evaluate(() => window.cases.caseNames)) {
    if (!name.includes(word)) continue;
    const times = [];
    for (const size of SIZES) {
      const runs = [];
      do runs.push(await page.evaluate((given) => window.cases.time(...given), [name, size]));
      while (runs.length < 3 && runs[0] < 2000);
      times.push(Math.min(...runs));
    }
    // Below a millisecond, the clock is too coarse for a ratio.
    const [small, large] = times;
    printRow(name, small.toFixed(1), large.toFixed(1), small >= 1 ? Math.round(large / small) : '-');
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

await withSite(PAGE, async (open) => {
  await printTimes(await open());
  console.log();
  if ('view'.includes(word)) await printLeaks(await open());
});
