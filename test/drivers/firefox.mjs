import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/firefox.mjs';

/** A stock Firefox, over WebDriver BiDi. */
export async function launchFirefox(env) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    env,
    networkEnabled: false,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}
