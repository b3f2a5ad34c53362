import { describe, expect, it } from 'vitest';
import { builds, expectTexts, open, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds())('ui-select (%s)', (build) => {
  const start = () => open(url('test/pages/libraries/ui-select.html'), { build });

  it('searches grouped choices, and follows the model', async () => {
    const page = await start();
    await page.getByText('Pick a tree').click();
    await expectTexts(page.locator('.ui-select-choices-group-label'), 'Broadleaf', 'Conifer');
    await page.locator('#one .ui-select-search').fill('rch');
    await expectTexts(page.locator('#one .ui-select-highlight'), 'rch', 'rch');
    await page.getByText('Birch').click();
    await expectTexts(page.locator('#chosen'), '3 []');
    await page.getByRole('button', { name: 'Suggest' }).click();
    await expectTexts(page.locator('#one .ui-select-match-text'), 'Ash');
  });

  it('adds, invents and removes tags', async () => {
    const page = await start();
    const search = page.locator('#many .ui-select-search');
    await search.click();
    await page.getByText('green').click();
    await search.click();
    await search.pressSequentially('teal');
    await page.getByText('teal (new)').waitFor();
    await search.press('Enter');
    await expectTexts(page.locator('#chosen'), '[green,teal]');
    await page.locator('.ui-select-match-close').first().click();
    await expectTexts(page.locator('#chosen'), '[teal]');
    expect(await page.locator('.ui-select-match-item').count()).toBe(1);
  });
});
