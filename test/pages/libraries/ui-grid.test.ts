import { describe, expect, it } from 'vitest';
import { builds, expectSoon, expectTexts, open, textsOf, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds())('UI Grid (%s)', (build) => {
  const start = () => open(url('test/pages/libraries/ui-grid.html'), { build });
  const rowsOf = (page) => page.locator('.ui-grid-render-container-body .ui-grid-row');

  it('sorts and filters', async () => {
    const page = await start();
    await expectTexts(rowsOf(page).first(), 'crate-0 $2,000.00');
    await page.getByText('Price', { exact: true }).click();
    await expectTexts(rowsOf(page).first(), 'crate-1999 $1.00');
    await page.locator('.ui-grid-filter-input').first().fill('crate-777');
    await expectTexts(rowsOf(page), 'crate-777 $1,223.00');
  });

  it('scrolls 2,000 rows through a few elements', async () => {
    const page = await start();
    await rowsOf(page).first().hover();
    await page.mouse.wheel(0, 100_000);
    await expectSoon(() => textsOf(rowsOf(page))).not.toContain('crate-0 $2,000.00');
    await page.locator('.ui-grid-render-container-body .ui-grid-viewport').evaluate((view) => view.scrollTo(0, 1e6));
    await expectTexts(rowsOf(page).last(), 'crate-1999 $1.00');
    expect(await rowsOf(page).count()).toBeLessThan(40);
  });

  it('edits a cell and selects a row', async () => {
    const page = await start();
    await rowsOf(page).getByText('crate-0').dblclick();
    await rowsOf(page).locator('input').fill('barrel');
    await page.keyboard.press('Enter');
    await expectTexts(rowsOf(page).first(), 'barrel $2,000.00');
    await expectTexts(page.locator('#first'), 'barrel');
    await page.locator('.ui-grid-row .ui-grid-selection-row-header-buttons').nth(2).click();
    await expectTexts(page.locator('#selected'), 'crate-2');
  });
});
