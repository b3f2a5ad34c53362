import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import {
  builds,
  expectProblems,
  expectSoon,
  expectTexts,
  openFiles,
  scriptTags,
  textsOf,
} from '../../support/pages.ts';
import { openShop, panelOf } from './support.ts';

async function startRecording(options) {
  const page = await openShop(options);
  const parts = panelOf(page);
  await page.evaluate('angular.inspector.open()');
  await parts.panel.getByRole('tab', { name: 'Profile' }).click();
  await parts.button('Record').click();
  return { page, ...parts };
}

describe.each(builds())("the inspector's profile (%s)", (build) => {
  it('shows digests, causes, watchers and findings, leads to elements, and saves as JSON', async () => {
    const { page, panel, button, boxes } = await startRecording({ build, isLate: true, address: '?debug' });
    await page.getByRole('button', { name: 'Add' }).click({ clickCount: 5 });
    await button('Stop').click();
    const table = (name) => panel.getByRole('table', { name });
    await expectTexts(table('Causes').locator('td:not(:last-child)'), 'click: clicks = clicks + 1', '5');
    expect(await panel.getByRole('slider').getAttribute('aria-valuetext')).toMatch(/ms, 2 passes · click: clicks/);
    await panel.getByRole('listitem').filter({ hasText: 'Returns a new list' }).getByText('users | orderBy').waitFor();

    const firstCells = () => textsOf(table('Watchers').locator('td:first-child'));
    await button('Changes').click();
    expect((await firstCells())[0]).toBe('clicks');
    await button('Changes').click();
    expect((await firstCells()).at(-1)).toBe('clicks');

    await table('Watchers').getByRole('button', { name: 'clicks', exact: true }).click();
    await expectSoon(() => boxes.count()).toBe(1);
    const [box, output] = [await boxes.boundingBox(), await page.locator('output').boundingBox()];
    for (const side of ['x', 'y', 'width']) expect(box[side]).toBeCloseTo(output[side], 0);

    await table('Watchers').getByRole('button', { name: 'users | orderBy' }).click();
    await expectTexts(panel.getByRole('status'), 'Found 2 elements');

    const [download] = await Promise.all([page.waitForEvent('download'), button('Save JSON').click()]);
    const saved = JSON.parse(await text(await download.createReadStream()));
    expect([saved.version, saved.digests.length]).toEqual([1, 5]);
  });
});

describe('the inspector', () => {
  it("ends the panel's recording when the panel closes", async () => {
    const { page } = await startRecording();
    const isProbed = () => page.evaluate('Boolean(angular.element(document.body).injector().get("$$hooks").probe)');
    expect(await isProbed()).toBe(true);
    await page.evaluate('angular.inspector.close()');
    expect(await isProbed()).toBe(false);
  });

  it('says that it needs Gradian, and leaves an app on AngularJS running', async () => {
    const scripts = scriptTags('/node_modules/angular/angular.js', '/dist/angular-inspector.js');
    const page = await openFiles({ '/': `${scripts}<p ng-app>{{6 * 7}}</p>` });
    await expectProblems(page, "The inspector needs Gradian's angular.js");
    await expectTexts(page.locator('p'), '42');
  });
});
