import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/chromium.mjs';

const dist = fileURLToPath(new URL('dist', import.meta.url));

/** Runs test/browser inside Chromium, where `@dist/angular` names one of the built files. */
const inBrowser = (name, file) => ({
  resolve: { alias: [{ find: /^@dist\/([\w-]+)/, replacement: `${dist}/${file}` }] },
  optimizeDeps: { include: ['fast-check'], noDiscovery: true },
  test: {
    name,
    include: ['test/browser/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    provide: { minified: name === 'minified' },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: launchOptions(), contextOptions: { timezoneId: 'America/Los_Angeles' } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});

export default defineConfig({
  test: {
    projects: [
      inBrowser('readable', '$1.js'),
      inBrowser('minified', '$1.min.js'),
      inBrowser('modern', 'modern/$1.js'),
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
});
