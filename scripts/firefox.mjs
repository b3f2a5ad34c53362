import { existsSync } from 'node:fs';
import { onPath } from './on-path.mjs';

/** The browser named by FIREFOX_BIN, or else the first Firefox on PATH. */
export function findFirefox() {
  const { FIREFOX_BIN } = process.env;
  return (FIREFOX_BIN ? [FIREFOX_BIN] : onPath(['firefox-esr', 'firefox'])).find((path) => existsSync(path));
}
