import { describe, expect, it } from 'vitest';
import { builds, expectTexts, open, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds())('ocLazyLoad (%s)', (build) => {
  const start = () => open(url('test/pages/libraries/oclazyload.html'), { build });

  it('loads a module for a route, with its providers and its config and run blocks', async () => {
    const page = await start();
    expect(await page.evaluate(() => angular.element(document.body).injector().has('gauge'))).toBe(false);
    await page.getByRole('link', { name: 'Tides' }).click();
    await expectTexts(page.locator('h1, p'), 'Tides at Bergen', '1.5 m');
  });

  it('adds a directive to the running module', async () => {
    const page = await start();
    await page.getByRole('button', { name: 'Wind' }).click();
    await expectTexts(page.locator('p'), '12 knots');
  });
});
