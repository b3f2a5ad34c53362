import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/pages.ts';

/** Versions of gzip differ by a few bytes. */
const TOLERANCE = 100;

test('the minified core has the size that docs/performance.md records', () => {
  const [, recorded] = /^\| Gradian +\| ([\d,]+) /m.exec(readFileSync(`${ROOT}docs/performance.md`, 'utf8'));
  const { length } = execFileSync('gzip', ['-9'], { input: readFileSync(`${ROOT}dist/angular.min.js`) });
  expect(Math.abs(length - recorded.replace(',', '')), `It is now ${length} bytes`).toBeLessThanOrEqual(TOLERANCE);
});
