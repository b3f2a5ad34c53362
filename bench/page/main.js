import { SUITES } from './workloads.js';

const options = new URLSearchParams(location.search);
const suite = options.get('suite');
const sources = await Promise.all(options.getAll('script').map(async (url) => (await fetch(url)).text()));

if (options.has('csp')) document.documentElement.setAttribute('ng-csp', '');
window.loadFramework = () => {
  for (const textContent of sources)
    document.head.append(Object.assign(document.createElement('script'), { textContent }));
};
if (suite !== 'startup') window.loadFramework();
const workloads = SUITES[suite](options, Number(options.get('scale') ?? 1));

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** One sample: milliseconds of script, and of script and layout together. */
window.sample = async (name) => {
  const { prepare, run, check, repeats = 1 } = workloads[name];
  await prepare?.();
  await frame();
  const start = performance.now();
  for (let turn = 0; turn < repeats; turn++) await run();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  const total = performance.now() - start;
  // ngAnimate applies some changes only on the next frame.
  await frame();
  check();
  return { script: script / repeats, total: total / repeats };
};
