import { fileURLToPath } from 'node:url';

const dist = fileURLToPath(new URL('../../dist', import.meta.url));

export const TIME_ZONE = 'America/Los_Angeles';

/** A smoke run leaves out the slow tests, which generate their cases or compare with 1.8.3. */
const SLOW = ['**/*.fuzz.test.ts', '**/*.reference.test.ts', '**/generated.test.ts'];

/** A project that runs test/browser inside a browser, where `@dist/angular` names the file that `files` describes. */
export const inBrowser = (name, { browser, provider, files, smoke }) => ({
  resolve: { alias: [{ find: /^@dist\/([\w-]+)/, replacement: `${dist}/${files.replace('*', '$$1')}` }] },
  optimizeDeps: { include: ['fast-check'], noDiscovery: true },
  test: {
    name,
    include: ['test/browser/**/*.test.ts'],
    exclude: smoke ? SLOW : [],
    setupFiles: ['test/support/setup.ts'],
    provide: { minified: files.endsWith('.min.js') },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider,
      instances: [{ browser }],
    },
  },
});
