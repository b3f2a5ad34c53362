import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

/** The most that the minified core may weigh, gzipped, in bytes. */
const CEILINGS = {
  'angular.min.js': 86_000,
  'modern/angular.min.js': 75_000,
};

test.each(Object.entries(CEILINGS))('%s weighs at most %i bytes, gzipped', (file, ceiling) => {
  const { length } = gzipSync(readFileSync(new URL(`../../dist/${file}`, import.meta.url)), { level: 9 });
  expect(length).toBeLessThanOrEqual(ceiling);
});
