// Compiles src/cli/ to cli/, which bin/gradian.mjs runs: Node 20 cannot run TypeScript.
import { readFileSync, rmSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const transform = { target: 'es2023', define: { DEV: 'true', VERSION: JSON.stringify(version) } };
const checks = { bundlerTimings: false };

/** One file for each source. Those of `gradian try` stay at the top of cli/, where they were first published. */
function outputName({ facadeModuleId }) {
  const source = relative('src', facadeModuleId).replaceAll(sep, '/').replace(/\.ts$/, '.mjs');
  if (source === 'cli/try/command.mjs') return 'try.mjs';
  return source.startsWith('cli/') ? source.replace(/^cli\/(?:try\/)?/, '') : `core/${source}`;
}

rmSync('cli', { recursive: true, force: true });
await build({
  input: 'src/cli/main.ts',
  platform: 'node',
  external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
  transform,
  checks,
  output: { dir: 'cli', preserveModules: true, entryFileNames: outputName },
});
// This one runs in the app's page.
await build({
  input: 'src/cli/try/relay/index.ts',
  transform,
  checks,
  output: { file: 'cli/relay.js', format: 'iife' },
});
