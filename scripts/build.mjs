// Writes dist/. Usage: node scripts/build.mjs [--no-minify] [angular | angular-route | …]…
import { appendFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { rolldown } from 'rolldown';
import { minify } from 'terser';
import { stripMessages } from './strip-messages.mjs';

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

/** Terser finds more to leave out, and Rolldown's own minifier then picks names that compress better. */
const compress = {
  name: 'compress',
  renderChunk: (code) =>
    minify(code, { ecma: 2022, compress: { passes: 2, lhs_constants: false }, mangle: false, sourceMap: true }),
};

/** A page that is not in UTF-8 reads its scripts in its own encoding. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\x80-\uffff]/g, escape);
    }
  },
};

/** Without it, the source map's comment would swallow the first line of a script that is joined to this one. */
const finalNewline = {
  name: 'final-newline',
  writeBundle: ({ file }) => appendFileSync(file, '\n'),
};

async function write(name, input, dev) {
  const build = await rolldown({
    input,
    plugins: [finalNewline, dev ? asciiOnly : name === 'angular' && [stripMessages, compress]],
    checks: { bundlerTimings: false },
    transform: { target: 'es2022', define: { DEV: String(dev), VERSION: JSON.stringify(version) } },
  });
  await build.write({
    file: `dist/${name}${dev ? '' : '.min'}.js`,
    format: 'iife',
    // Inside the function: at the top, it would also apply to the scripts that an app joins to this one.
    strict: false,
    intro: "'use strict';",
    topLevelVar: !dev,
    minify: !dev && { codegen: { asciiOnly: true } },
    sourcemap: true,
    comments: dev || { legal: true, annotation: false, jsdoc: false },
    banner: `/*! Gradian ${version} (${name}.js) | MIT licence */`,
  });
  await build.close();
}

for (const [name, input] of entries) {
  if (wanted.length && !wanted.includes(name)) continue;
  await write(name, input, true);
  if (!options['no-minify']) await write(name, input, false);
}

const { output: styles } = await (await rolldown({ input: 'src/bootstrap/styles.ts' })).generate();
const { STYLES } = await import(`data:text/javascript,${encodeURIComponent(styles[0].code)}`);
writeFileSync('dist/angular-csp.css', `/* Link this file in a page whose policy forbids inline styles. */\n${STYLES}`);
