import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const script = fileURLToPath(new URL('../../../scripts/check-patterns.mjs', import.meta.url));

function check(source) {
  const folder = mkdtempSync(join(tmpdir(), 'patterns-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'sample.ts'), `const fine: RegExp = /^a+$/;\n${source}`);
  return spawnSync(process.execPath, [script, folder], { encoding: 'utf8' });
}

test('the lint step passes linear patterns', () => {
  expect(check('new RegExp("b+", "g")')).toMatchObject({
    status: 0,
    stdout: '2 regular expressions checked, 0 refused.\n',
  });
});

test.each([
  ['/^(a+)+$/', 'exponential'],
  ['/\\/+$/', 'polynomial'],
  ['/\\s*,(?=a)/', 'polynomial'],
  ['new RegExp("[^/]*$")', 'polynomial'],
  ['String.raw`\\d+\\d+`', 'polynomial'],
  ['RegExp(text)', 'built at run time'],
])('the lint step fails on %s', (source, reason) => {
  const { status, stderr } = check(source);
  expect(status).toBe(1);
  expect(stderr).toContain('sample.ts:2: ');
  expect(stderr).toContain(reason);
});
