import { json } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { builds, expectSoon, expectTexts, open, useServer } from '../../support/pages.ts';

const SHIP = { id: 7, name: 'Petrel', revision: 1, cargo: ['tea'], note: '<b>Fast</b><script>fail()</script>' };
const url = useServer({
  async '/ships/7'(request, response) {
    response.end(JSON.stringify(request.method === 'POST' ? { ...(await json(request)), revision: 2 } : SHIP));
  },
});

describe.each(builds('1.8.3 companions'))('ten companions in one app (%s)', (build) => {
  async function start() {
    const page = await open(url('test/pages/libraries/companions.html'), { build });
    await page.getByRole('link', { name: 'Petrel' }).click();
    await expectTexts(page.locator('h1'), 'Petrel');
    return page;
  }

  it('loads the files that the build names', async () => {
    const page = await start();
    const versions = await page.evaluate(() => [angular.version.full, angular.module('ngRoute').info().angularVersion]);
    expect(versions.map((version) => version === '1.8.3')).toEqual([build === '1.8.3', build.startsWith('1.8.3')]);
  });

  it('routes to a resource, sanitizes it, and keeps a cookie', async () => {
    const page = await start();
    expect(await page.locator('#note').innerHTML()).toBe('<b>Fast</b>');
    await page.reload();
    await expectTexts(page.locator('#visits'), 'Visit 2, revision 1');
  });

  it('validates, saves and counts', async () => {
    const page = await start();
    await page.getByLabel('Cargo').fill('ru');
    await expectTexts(page.locator('[ng-message]'), 'Too short');
    expect(await page.getByLabel('Cargo').getAttribute('aria-invalid')).toBe('true');
    await page.getByLabel('Cargo').fill('rum');
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('.cargo, #count, #visits'), 'tea', 'rum', '2 crates', 'Visit 1, revision 2');
  });

  it('animates a row away on a key press, and sees a swipe', async () => {
    const page = await start();
    await page.evaluate(() => addEventListener('transitionrun', ({ target }) => (window.faded = target.className)));
    await page.getByRole('button', { name: 'tea' }).press('Enter');
    await expectTexts(page.locator('.cargo, #count'), 'Empty');
    await expectSoon(() => page.evaluate(() => window.faded)).toContain('ng-leave-active');

    const { y } = await page.locator('h1').boundingBox();
    await page.mouse.move(400, y + 5);
    await page.mouse.down();
    await page.mouse.move(200, y + 5, { steps: 3 });
    await page.mouse.up();
    await expectTexts(page.locator('h1'), 'Swiped');
  });
});
