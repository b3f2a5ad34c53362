// Makes sure that there is a Firefox to test in: installs Debian's where it can, and otherwise says what to do.
import { tryToInstall } from './apt.mjs';
import { findFirefox } from './firefox.mjs';

const { FIREFOX_BIN } = process.env;

if (!findFirefox() && !FIREFOX_BIN) tryToInstall('firefox-esr');

if (!findFirefox()) {
  console.error(
    FIREFOX_BIN
      ? `FIREFOX_BIN names ${FIREFOX_BIN}, which does not exist: give it the whole path of Firefox, or unset it.`
      : 'The tests need Firefox: install it (sudo apt-get install firefox-esr), or set FIREFOX_BIN to its path.',
  );
  process.exitCode = 1;
}
