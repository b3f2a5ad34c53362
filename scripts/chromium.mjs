import { existsSync } from 'node:fs';
import { onPath } from './on-path.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named by CHROME_BIN, or else the first Chromium on PATH. */
export function findChromium() {
  const { CHROME_BIN } = process.env;
  return (CHROME_BIN ? [CHROME_BIN, ...onPath([CHROME_BIN])] : onPath(NAMES)).find((path) => existsSync(path));
}

/** Playwright's launch options for the system's Chromium. */
export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
}
