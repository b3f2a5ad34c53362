import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/pages.ts';

const read = (path) => readFileSync(ROOT + path, 'utf8');
const allMatches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.slice(1));

const source = readdirSync(`${ROOT}src`, { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read(`src/${path}`))
  .join('\n');

/** The codes that the source puts together at run time. A new one fails the test until it is listed here. */
const COMPUTED = {
  '${filter}:notarray': ['filter:notarray', 'orderBy:notarray'],
  '${service}:badprom': ['$interval:badprom', '$timeout:badprom'],
  'jqLite:${method}args': ['jqLite:onargs', 'jqLite:offargs'],
};

function codesInSource() {
  const inCore = allMatches(source, /codedError\(\s*['`]([^'`]+)/g).flatMap(([code]) => COMPUTED[code] ?? code);
  const inCompanions = allMatches(source, /const (\w+) = angular\.\$\$minErr\('([^']+)'/g).flatMap(([name, space]) =>
    allMatches(source, new RegExp(`\\b${name}\\(\\s*'(\\w+)'`, 'g')).map(([code]) => `${space}:${code}`),
  );
  const inMessages = allMatches(source, /\.fail\(\s*'(\w+)'/g).map(([code]) => `$interpolate:${code}`);
  const logged = allMatches(source, /`\[(\$\w+:\w+)\]/g).flat();
  return [...new Set([...inCore, ...inCompanions, ...inMessages, ...logged])].sort();
}

test('docs/errors.md gives a cause and a mend for every code, and for no other', () => {
  const rows = allMatches(read('docs/errors.md'), /^\| (`[^|]+)\| [^\s|][^|]*\| [^\s|][^|]*\|$/gm);
  const listed = rows.flatMap(([cell]) => allMatches(cell, /`([^`]+)`/g).flat());
  expect(listed.sort()).toEqual(codesInSource());
});
