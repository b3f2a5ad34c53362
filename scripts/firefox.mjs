import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The browser named by FIREFOX_BIN, or else the first Firefox on PATH. */
export function findFirefox() {
  const { FIREFOX_BIN, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')]);
  return (FIREFOX_BIN ? [FIREFOX_BIN] : onPath).find((path) => existsSync(path));
}
