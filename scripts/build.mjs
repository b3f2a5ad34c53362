// Writes dist/. Usage: node scripts/build.mjs [--no-minify] [angular | angular-route | …]…
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rolldown } from 'rolldown';
import { minify } from 'terser';

process.chdir(new URL('..', import.meta.url).pathname);
const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { 'no-minify': { type: 'boolean' } },
});
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = [
  ['angular', 'src/index.ts'],
  ...readdirSync('src/modules').map((name) => [`angular-${name}`, `src/modules/${name}/index.ts`]),
].filter(([, input]) => existsSync(input));

const unknown = wanted.filter((name) => !entries.some(([known]) => known === name));
if (unknown.length) throw new Error(`No such file to build: ${unknown}. Choose from ${entries.map(([name]) => name)}.`);

async function bundle(name, input, dev) {
  const build = await rolldown({
    input,
    transform: { target: 'es2022', define: { DEV: String(dev), VERSION: JSON.stringify(version) } },
  });
  const { output } = await build.generate({
    file: `dist/${name}.js`,
    format: 'iife',
    strict: true,
    sourcemap: dev ? false : 'hidden',
    banner: `/*! Gradian ${version} (${name}.js) | MIT licence */`,
  });
  await build.close();
  return output[0];
}

async function writeMinified(name, input) {
  const file = `${name}.min.js`;
  const { code, map } = await bundle(name, input, false);
  const minified = await minify(code, {
    ecma: 2022,
    compress: { passes: 2 },
    format: { ascii_only: true },
    sourceMap: { content: map.toString(), filename: file, url: `${file}.map`, includeSources: true },
  });
  writeFileSync(`dist/${file}`, minified.code);
  writeFileSync(`dist/${file}.map`, minified.map);
}

mkdirSync('dist', { recursive: true });
for (const [name, input] of entries) {
  if (wanted.length && !wanted.includes(name)) continue;
  writeFileSync(`dist/${name}.js`, (await bundle(name, input, true)).code);
  if (!options['no-minify']) await writeMinified(name, input);
}

const { output: styles } = await (await rolldown({ input: 'src/bootstrap/styles.ts' })).generate();
const { STYLES } = await import(`data:text/javascript,${encodeURIComponent(styles[0].code)}`);
writeFileSync('dist/angular-csp.css', `/* Link this file in a page whose policy forbids inline styles. */\n${STYLES}`);
