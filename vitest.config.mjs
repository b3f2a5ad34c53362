import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/chromium.mjs';
import { TIME_ZONE, inBrowser } from './test/drivers/projects.mjs';

const inChromium = (name, options) =>
  inBrowser(name, {
    browser: 'chromium',
    provider: playwright({ launchOptions: launchOptions(), contextOptions: { timezoneId: TIME_ZONE } }),
    ...options,
  });

export default defineConfig(({ mode }) => ({
  test: {
    projects: [
      inChromium('readable', { files: '*.js' }),
      inChromium('minified', { files: '*.min.js' }),
      inChromium('modern', { files: 'modern/*.js', smoke: mode === 'smoke' }),
      // Node drives whole pages here, as a person would.
      { test: { name: 'pages', include: ['test/pages/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 } },
      { test: { name: 'cli', include: ['test/cli/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 } },
      { test: { name: 'build', include: ['test/build/**/*.test.ts'], testTimeout: 60_000 } },
      // Gradian is packed and installed outside the checkout, and used from there.
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/support/install.ts',
          testTimeout: 180_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
}));
