// Usage: npm run bench -- [--samples 31] [--part main|shipped|scale|debug|animate]… [workload]…
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openBenchBrowser } from './browser.mjs';

const WORKLOADS = [
  { name: 'create', label: 'Create 1,000 rows', suite: 'table' },
  { name: 'createMany', label: 'Create 10,000 rows', suite: 'table', isBig: true },
  { name: 'append', label: 'Append 1,000 rows', suite: 'table' },
  { name: 'replace', label: 'Replace all 1,000', suite: 'table' },
  { name: 'update', label: 'Update every tenth row', suite: 'table', isQuick: true },
  { name: 'select', label: 'Select a row', suite: 'table', isQuick: true },
  { name: 'remove', label: 'Remove a row', suite: 'table' },
  { name: 'swap', label: 'Swap two rows', suite: 'table' },
  { name: 'clear', label: 'Clear', suite: 'table' },
  { name: 'idle', label: 'Idle digest', suite: 'idle' },
  { name: 'idle', label: 'Idle digest under `ng-csp`', suite: 'idle', mode: { csp: true } },
  { name: 'components', label: 'Create 1,000 components', suite: 'components' },
  { name: 'form', label: 'Create 500 validated inputs', suite: 'form' },
  { name: 'search', label: 'Filter and sort 5,000', suite: 'search' },
];
const PAIR = ['angularjs', 'gradian'];
const WARM_UPS = 5;

const { values: options, positionals: only } = parseArgs({
  allowPositionals: true,
  options: { samples: { type: 'string', default: '31' }, part: { type: 'string', multiple: true } },
});
const isWanted = (name) => !only.length || only.includes(name);
const workloads = WORKLOADS.filter(({ name }) => isWanted(name));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const figure = (value) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2));
const times = ({ script, total } = {}) => (script === undefined ? '' : `${figure(script)} (${figure(total)})`);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

const mediansOf = (samples) => ({
  script: median(samples.map(({ script }) => script)),
  total: median(samples.map(({ total }) => total)),
});

/**
 * The medians for each entrant, which is a contender and its mode. They take turns at going first, so that whatever
 * else the machine is doing falls on all alike.
 */
async function takeTurns({ name, suite, mode, isBig, isQuick }, entrants) {
  const factor = isBig ? 1 / 3 : isQuick ? 3 : 1;
  const [warmUps, count] = [WARM_UPS, Number(options.samples)].map((each) => Math.ceil(each * factor));
  const pages = await Promise.all(
    entrants.map(([contender, extra]) => browser.open(contender, suite, { ...mode, ...extra })),
  );
  const samples = pages.map(() => []);
  for (let turn = 0; turn < warmUps + count; turn++) {
    for (let place = 0; place < pages.length; place++) {
      const index = (turn + place) % pages.length;
      samples[index].push(await pages[index].sample(name));
    }
  }
  await Promise.all(pages.map((page) => page.close()));
  return samples.map((each) => mediansOf(each.slice(warmUps)));
}

async function measure(workload, contenders, mode) {
  const entrants = contenders.map((contender) => [contender, mode]);
  const medians = await takeTurns(workload, entrants);
  return Object.fromEntries(contenders.map((contender, index) => [contender, medians[index]]));
}

async function heapOf(contender) {
  const page = await browser.open(contender, 'table');
  const before = await page.heap();
  await page.sample('createMany');
  const grown = (await page.heap()) - before;
  await page.close();
  return grown;
}

/** Each sample is a new page, so nothing is warm. */
async function startupRow(mode) {
  const samples = { angularjs: [], gradian: [] };
  for (let turn = 0; turn < Number(options.samples); turn++) {
    for (const contender of PAIR) {
      const page = await browser.open(contender, 'startup', mode);
      samples[contender].push(await page.sample('startup'));
      await page.close();
    }
  }
  const [angularjs, gradian] = PAIR.map((contender) => mediansOf(samples[contender]));
  row('Start-up', times(angularjs), times(gradian), figure(angularjs.script / gradian.script));
}

async function mainPart() {
  heading('Debug info off', 'Workload', '1.8.3', 'Gradian', 'Ratio', 'Vue', 'Plain DOM');
  const ratios = [];
  const tableRatios = { gradian: [], vue: [], dom: [] };
  for (const workload of workloads) {
    const isTable = workload.suite === 'table';
    const result = await measure(workload, isTable ? [...PAIR, 'vue', 'dom'] : PAIR);
    const ratioOf = (contender) => result.angularjs.script / result[contender].script;
    ratios.push(ratioOf('gradian'));
    if (isTable) for (const contender in tableRatios) tableRatios[contender].push(ratioOf(contender));
    row(
      workload.label,
      times(result.angularjs),
      times(result.gradian),
      figure(ratios.at(-1)),
      times(result.vue),
      times(result.dom),
    );
  }
  if (isWanted('heap')) {
    const heaps = [];
    for (const contender of [...PAIR, 'vue', 'dom']) heaps.push(await heapOf(contender));
    const [angularjs, gradian, vue, dom] = heaps.map((size) => `${figure(size)} MB`);
    row('Heap for 10,000 rows', angularjs, gradian, figure(heaps[0] / heaps[1]), vue, dom);
  }
  if (isWanted('startup')) await startupRow({});
  if (only.length) return;
  const [gradian, vue, dom] = Object.values(tableRatios).map((each) => figure(geometricMean(each)));
  row('Geometric mean, table steps', '', '', gradian, vue, dom);
  row('**Geometric mean, times**', '', '', `**${figure(geometricMean(ratios))}**`, '', '');
}

async function modePart(title, mode) {
  heading(title, 'Workload', '1.8.3', 'Gradian', 'Ratio');
  const ratios = [];
  for (const workload of workloads.filter(({ isBig }) => !isBig)) {
    const { angularjs, gradian } = await measure(workload, PAIR, mode);
    ratios.push(angularjs.script / gradian.script);
    row(workload.label, times(angularjs), times(gradian), figure(ratios.at(-1)));
  }
  if (isWanted('startup')) await startupRow(mode);
  if (!only.length) row('**Geometric mean, times**', '', '', `**${figure(geometricMean(ratios))}**`);
}

async function scalePart() {
  heading('Gradian at ten times the size', 'Workload', 'Script', 'Ten times', 'Time for each row grows by');
  for (const workload of workloads.filter(({ isBig }) => !isBig)) {
    const [small, large] = await takeTurns({ ...workload, isBig: true }, [['gradian'], ['gradian', { scale: 10 }]]);
    row(workload.label, figure(small.script), figure(large.script), figure(large.script / 10 / small.script));
  }
}

const PARTS = {
  main: mainPart,
  shipped: () => modePart('As apps ship: debug info on, jQuery and ngAnimate', { debug: true, animate: true }),
  debug: () => modePart('Debug info on', { debug: true }),
  animate: () => modePart('With ngAnimate and jQuery', { animate: true }),
  scale: scalePart,
};
const parts = options.part ?? ['main', 'shipped', 'scale'];
if (!parts.every((part) => part in PARTS)) throw new Error(`--part must be one of ${Object.keys(PARTS).join(', ')}`);

const browser = await openBenchBrowser();
try {
  console.log(
    `Chromium ${browser.version}, ${cpus().length} cores of ${cpus()[0].model}. Median ms of script (and with layout).`,
  );
  for (const part of parts) await PARTS[part]();
} finally {
  await browser.close();
}
