// Makes sure that there is a WebKit to test in: installs Debian's where it can, and otherwise says what to do.
import { tryToInstall } from './apt.mjs';
import { findWebKitDriver, findXvfb } from './webkit.mjs';

if (!findWebKitDriver()) tryToInstall('webkit2gtk-driver');
if (!findXvfb()) tryToInstall('xvfb');

if (!findWebKitDriver() || !findXvfb()) {
  console.error('These tests need WebKitWebDriver and Xvfb on PATH: sudo apt-get install webkit2gtk-driver xvfb');
  process.exitCode = 1;
}
