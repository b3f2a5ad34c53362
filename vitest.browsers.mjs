// The browser tests in Firefox and WebKit. `--mode smoke` leaves out the slow ones.
import { defineConfig } from 'vitest/config';
import { launchFirefox } from './test/drivers/firefox.mjs';
import { TIME_ZONE, inBrowser } from './test/drivers/projects.mjs';
import { drivenBy } from './test/drivers/provider.mjs';
import { launchWebKit } from './test/drivers/webkit.mjs';

const env = { ...process.env, TZ: TIME_ZONE, LANG: 'en_US.UTF-8', LANGUAGE: 'en_US' };

export default defineConfig(({ mode }) => ({
  test: {
    projects: Object.entries({ firefox: launchFirefox, webkit: launchWebKit }).map(([browser, launch]) =>
      inBrowser(browser, { browser, provider: drivenBy(() => launch(env)), files: '*.js', smoke: mode === 'smoke' }),
    ),
  },
}));
