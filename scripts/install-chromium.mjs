// Makes sure that there is a Chromium to test in: installs Debian's where it can, and otherwise says what to do.
import { tryToInstall } from './apt.mjs';
import { findChromium } from './chromium.mjs';

const { CHROME_BIN } = process.env;

if (!findChromium() && !CHROME_BIN) tryToInstall('chromium');

if (!findChromium()) {
  console.error(
    CHROME_BIN
      ? `CHROME_BIN names ${CHROME_BIN}, which does not exist: point it at Chromium or Chrome, or unset it.`
      : 'The tests need Chromium: install it (sudo apt-get install chromium), or set CHROME_BIN to Chromium or Chrome.',
  );
  process.exitCode = 1;
}
