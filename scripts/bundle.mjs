// Writes one script and its source map: classic (ES5 syntax, in dist/) or modern (ES2022, in dist/modern/).
import { appendFileSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { remembered } from './remembered.mjs';
import { stripMessages } from './strip-messages.mjs';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** These names lead to src/util/builtins.ts, since a page may have taken them for something else. */
const builtIns = fileURLToPath(new URL('../src/util/builtins.ts', import.meta.url));
const inject = Object.fromEntries(
  ['Map', 'Set', 'WeakMap', 'WeakSet'].map((name) => [name, [builtIns, `BuiltIn${name}`]]),
);

/** A slow pass over the whole script. It runs, and loads its tool, only when the script has changed. */
const slowPass = (name, pass) => ({
  name,
  renderChunk: (code, _chunk, { file }) => remembered(`${file}.${name}`, code, () => pass(code)),
});

const terser = async (code, options) => (await import('terser')).minify(code, { sourceMap: true, ...options });

const lower = slowPass('lower', async (code) => (await import('./lowering/lower.mjs')).lower(code));

/** Terser finds more to leave out, and Rolldown's own minifier then picks names that compress better. */
const compress = slowPass('compress', (code) =>
  terser(code, { ecma: 2022, compress: { passes: 2, lhs_constants: false }, mangle: false }),
);

/** Rolldown's minifier cannot write ES5. */
const minifyClassic = slowPass('minify', (code) =>
  terser(code, {
    ecma: 5,
    // Otherwise a function that is used once moves into its caller, and is made anew at each call.
    compress: { lhs_constants: false, reduce_funcs: false },
    mangle: true,
    format: { ascii_only: true },
  }),
);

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

export async function bundle({ name, input, classic, minified }) {
  const isCore = name === 'angular';
  const build = await rolldown({
    input,
    plugins: [
      minified && isCore && stripMessages,
      classic ? [lower, minified && minifyClassic] : minified && isCore && compress,
      !minified && asciiOnly,
      finalNewline,
    ],
    checks: { bundlerTimings: false },
    transform: { target: 'es2022', inject, define: { DEV: String(!minified), VERSION: JSON.stringify(version) } },
  });
  await build.write({
    file: `dist/${classic ? '' : 'modern/'}${name}${minified ? '.min' : ''}.js`,
    format: 'iife',
    // Inside the function: at the top, it would also apply to the scripts that an app joins to this one.
    strict: false,
    intro: "'use strict';",
    topLevelVar: minified,
    minify: minified && !classic && { codegen: { asciiOnly: true } },
    sourcemap: true,
    comments: !minified || { legal: true, annotation: false, jsdoc: false },
    postBanner: `/*! Gradian ${version} (${name}.js) | MIT licence */`,
  });
  await build.close();
}
