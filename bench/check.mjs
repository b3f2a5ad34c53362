// Times `gradian check` on an app, and on ten copies of it, from the start of the process to its end.
// Usage: node bench/check.mjs <folder>
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RUNS = 5;
const COPIES = 10;
const BUDGET = { seconds: 3, growth: 12 };

const gradian = fileURLToPath(new URL('../bin/gradian.mjs', import.meta.url));
const [folder] = process.argv.slice(2);
if (!folder || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error("Name an app's folder, such as Syncthing's gui/: node bench/check.mjs <folder>");
  process.exit(2);
}

function time(target) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, [gradian, 'check', target, '--format', 'json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (stderr) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, findings: JSON.parse(stdout).length };
}

const median = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[RUNS >> 1];

const copies = mkdtempSync(join(tmpdir(), 'gradian-check-'));
try {
  for (let index = 0; index < COPIES; index++) cpSync(folder, join(copies, `copy-${index}`), { recursive: true });
  // In turns, so that a busy moment weighs on both.
  const pairs = Array.from({ length: RUNS }, () => [time(folder), time(copies)]);
  const [one, many] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const growth = many.seconds / one.seconds;
  console.log(`The app:    ${one.seconds.toFixed(2)} s, ${one.findings} findings (budget ${BUDGET.seconds} s)`);
  console.log(`${COPIES} copies:  ${many.seconds.toFixed(2)} s, ${many.findings} findings`);
  console.log(`Growth:     ${growth.toFixed(1)} times (budget ${BUDGET.growth})`);
  process.exitCode = one.seconds < BUDGET.seconds && growth <= BUDGET.growth ? 0 : 1;
} finally {
  rmSync(copies, { recursive: true, force: true });
}
