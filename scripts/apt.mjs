import { spawnSync } from 'node:child_process';

function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo', '--non-interactive');
  return spawnSync(command[0], command.slice(1), { stdio: 'ignore' }).status === 0;
}

/** Installs a Debian package where that is possible without asking, and otherwise does nothing. */
export function tryToInstall(name) {
  if (!aptGet('update')) return;
  console.log(`Installing ${name}…`);
  aptGet('install', '--yes', name);
}
