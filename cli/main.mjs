import { readFileSync } from 'node:fs';
import { HELP, readOptions } from './options.mjs';
import { Problem } from './problem.mjs';
import { tryApp } from './try.mjs';

/** @param {string[]} args */
export async function main(args) {
  try {
    const options = readOptions(args);
    if (options === 'help') console.log(HELP);
    else if (options === 'version') console.log(ownVersion());
    else await tryApp(options);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    console.error(`gradian: ${error.message}`);
    process.exitCode = 1;
  }
}

/** @returns {string} */
function ownVersion() {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
