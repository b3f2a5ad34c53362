// Opens the benchmark's page for one contender, in a process of its own.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import sirv from 'sirv';
import { launchOptions } from '../scripts/chromium.mjs';

const JQUERY = '/node_modules/jquery/dist/jquery.min.js';

function scriptsOf(contender, { animate, readable }) {
  const extension = readable ? 'js' : 'min.js';
  const fileOf = (name) =>
    contender === 'gradian' ? `/dist/${name}.${extension}` : `/node_modules/${name}/${name}.min.js`;
  if (contender === 'dom') return [];
  if (contender === 'vue') return ['/node_modules/vue/dist/vue.global.prod.js'];
  return animate ? [JQUERY, fileOf('angular'), fileOf('angular-animate')] : [fileOf('angular')];
}

export async function openBenchBrowser() {
  // An isolated page gets the finest timer.
  const setHeaders = (response) => {
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  };
  const server = createServer(sirv(fileURLToPath(new URL('..', import.meta.url)), { dev: true, setHeaders }));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const browser = await chromium.launch(launchOptions());

  return {
    version: browser.version(),
    async open(contender, suite, mode = {}) {
      const query = new URLSearchParams({ contender, suite, ...mode });
      for (const script of scriptsOf(contender, mode)) query.append('script', script);
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/bench/page/index.html?${query}`);
      await page.waitForFunction('window.sample');
      const devtools = await page.context().newCDPSession(page);
      return {
        devtools,
        sample: (name) => page.evaluate((workload) => window.sample(workload), name),
        async heap() {
          await devtools.send('HeapProfiler.collectGarbage');
          return (await devtools.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
        },
        close: () => page.context().close(),
      };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
