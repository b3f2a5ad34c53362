// Times `$sanitize` beside AngularJS 1.8.3's on ordinary HTML, and its refusal of input past the limits.
// Usage: node bench/sanitize.mjs, after a build. Prints Markdown, and fails if a time is past its ceiling.
import { printRow, withSite } from './site.mjs';

const SIZES = [200, 2000, 100_000];
const MAX_RATIO = 1.25;
const MAX_REFUSAL_MS = 100;

const PAGE = `<!doctype html>
<script src="/node_modules/angular/angular.min.js"></script>
<script src="/node_modules/angular-sanitize/angular-sanitize.min.js"></script>
<script>window.reference = angular; delete window.angular</script>
<script src="/dist/angular.min.js"></script><script src="/dist/angular-sanitize.min.js"></script>
<script type="module">window.cases = await import('/bench/sanitize-cases.mjs')</script>`;

/** The page's processor time, which other work on the machine hardly changes: the median of five runs, in ms. */
async function timeRefusal(page, name) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  async function threadTime() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === 'ThreadTime').value * 1000;
  }
  const refuse = await page.evaluateHandle((given) => window.cases.prepareRefusal(given), name);
  const times = [];
  while (times.length < 5) {
    const before = await threadTime();
    await refuse.evaluate((run) => run());
    times.push((await threadTime()) - before);
  }
  return times.sort((a, b) => a - b)[2];
}

await withSite(PAGE, async (open) => {
  const page = await open();
  printRow('Characters', '1.8.3, ms', 'Gradian, ms', 'Ratio');
  printRow('--:', '--:', '--:', '--:');
  for (const size of SIZES) {
    const [theirs, ours] = await page.evaluate((given) => window.cases.compare(given), size);
    printRow(size, theirs.toFixed(2), ours.toFixed(2), (ours / theirs).toFixed(2));
    if (ours / theirs > MAX_RATIO) process.exitCode = 1;
  }

  console.log();
  printRow('Input', 'Refused after, ms');
  printRow('---', '--:');
  for (const name of await page.evaluate(() => window.cases.excessiveNames)) {
    const elapsed = await timeRefusal(page, name);
    printRow(name, Math.round(elapsed));
    if (elapsed > MAX_REFUSAL_MS) process.exitCode = 1;
  }
});
