// Writes dist/. Usage: node scripts/build.mjs [--no-minify] [--modern] [angular | angular-route | …]…
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { rolldown } from 'rolldown';
import { bundle } from './bundle.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { 'no-minify': { type: 'boolean' }, modern: { type: 'boolean' } },
});

const entries = [
  ['angular', 'src/index.ts'],
  ...readdirSync('src/modules').map((name) => [`angular-${name}`, `src/modules/${name}/index.ts`]),
].filter(([, input]) => existsSync(input));

const unknown = wanted.filter((name) => !entries.some(([known]) => known === name));
if (unknown.length) throw new Error(`No such file to build: ${unknown}. Choose from ${entries.map(([name]) => name)}.`);

for (const [name, input] of entries) {
  if (wanted.length && !wanted.includes(name)) continue;
  for (const classic of options.modern ? [false] : [false, true]) {
    await bundle({ name, input, classic, minified: false });
    if (!options['no-minify']) await bundle({ name, input, classic, minified: true });
  }
}

const { output: styles } = await (await rolldown({ input: 'src/bootstrap/styles.ts' })).generate();
const { STYLES } = await import(`data:text/javascript,${encodeURIComponent(styles[0].code)}`);
writeFileSync('dist/angular-csp.css', `/* Link this file in a page whose policy forbids inline styles. */\n${STYLES}`);
