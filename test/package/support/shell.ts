import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

/** A user's environment: without what npm passes down from this checkout and its .npmrc, or Vitest from its run. */
const FROM_HERE =
  /^(?:npm_(?!config_)|npm_config_(?:legacy_peer_deps|local_prefix)|init_cwd|node_env|node_path|vitest)/i;
export const userEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_HERE.test(name)));

/** Runs a command to its end, whether or not it succeeds. */
export function attempt(cwd, [command, ...args], env = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env: { ...userEnv, NO_COLOR: '1', ...env } }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr, output: stdout + stderr }),
    );
  });
}

/** Runs a command that must succeed, and gives what it printed. */
export async function run(cwd, command, env = {}) {
  const { code, output, stdout } = await attempt(cwd, command, env);
  if (code) throw new Error(`${command.join(' ')} ended with ${code}:\n${output}`);
  return stdout;
}

export const install = (cwd, specs) =>
  run(cwd, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs]);

/** A tool that is installed in that folder. */
export const tool = (folder, name) => join(folder, 'node_modules/.bin', name);

export function writeTree(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
