// Lets Vitest run in a stock Firefox or WebKit. Playwright drives only its own builds of them.
import { defineBrowserProvider, parseKeyDef } from '@vitest/browser';

/** `launch()` starts the browser, and gives `{ open(url), press(key), close() }`. */
export const drivenBy = (launch) =>
  defineBrowserProvider({
    name: 'driver',
    providerFactory(project) {
      let launching;
      const browser = () => (launching ??= launch());

      // Of `userEvent`, the tests use only `keyboard`, and hold no key down.
      project.browser.registerCommand('__vitest_cleanup', () => {});
      project.browser.registerCommand('__vitest_keyboard', async (_context, text) => {
        for (const { keyDef } of parseKeyDef(text)) await (await browser()).press(keyDef.key);
        return { unreleased: [] };
      });

      return {
        name: 'driver',
        supportsParallelism: false,
        getCommandsContext: () => ({}),
        openPage: async (_session, url) => (await browser()).open(url),
        close: async () => (await launching)?.close(),
      };
    },
  });
