// Makes sure that there is a Chromium to test in: installs Debian's where it can, and otherwise says what to do.
import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.mjs';

function aptGet(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo', '--non-interactive');
  return spawnSync(command[0], command.slice(1), { stdio: 'ignore' }).status === 0;
}

const { CHROME_BIN } = process.env;

if (!findChromium() && !CHROME_BIN && aptGet('update')) {
  console.log('Installing Chromium…');
  aptGet('install', '--yes', 'chromium');
}

if (!findChromium()) {
  console.error(
    CHROME_BIN
      ? `CHROME_BIN names ${CHROME_BIN}, which does not exist: point it at Chromium or Chrome, or unset it.`
      : 'The tests need Chromium: install it (sudo apt-get install chromium), or set CHROME_BIN to Chromium or Chrome.',
  );
  process.exitCode = 1;
}
