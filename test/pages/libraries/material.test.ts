import { describe, expect, it } from 'vitest';
import { builds, expectSoon, expectTexts, open, textsOf, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds('1.8.3 companions'))('AngularJS Material (%s)', (build) => {
  const start = () => open(url('test/pages/libraries/material.html'), { build });

  it('answers and cancels a dialog', async () => {
    const page = await start();
    await page.getByRole('button', { name: 'Rename' }).click();
    await expectTexts(page.locator('md-dialog h2'), 'Rename Petrel');
    await page.locator('md-dialog input').fill('Fulmar');
    await page.getByRole('button', { name: 'Save' }).click();
    await expectTexts(page.locator('#ship'), 'Fulmar');
    await page.getByRole('button', { name: 'Rename' }).click();
    await page.getByRole('button', { name: 'Keep' }).click();
    await expectTexts(page.locator('#ship'), 'Fulmar (kept)');
    await expectTexts(page.locator('md-dialog, md-backdrop'));
  });

  it('selects one option, or several', async () => {
    const page = await start();
    await page.locator('#size').click();
    await page.getByRole('option', { name: 'Large' }).click();
    await expectTexts(page.locator('#size'), 'Large');
    await page.locator('md-backdrop').waitFor({ state: 'detached' });
    await page.locator('#extras').click();
    await page.getByRole('option', { name: 'Rope' }).click();
    await page.getByRole('option', { name: 'Oar' }).click();
    await page.locator('md-backdrop').click({ position: { x: 900, y: 600 } });
    await expectTexts(page.locator('#order'), '12 m, rope+oar');
    await expectTexts(page.getByRole('option'));
  });

  it('keeps a few live rows of a virtual repeat over 10,000', async () => {
    const page = await start();
    const rows = page.locator('.row');
    await rows.first().hover();
    await page.mouse.wheel(0, 2000);
    await expectSoon(() => textsOf(rows)).toContain('102: crate-102');
    await page.getByRole('button', { name: 'Jump' }).click();
    await page.getByText('9003: crate-9003').click();
    await expectSoon(() => textsOf(rows)).toContain('9003: crate-9003 1');
    expect(await rows.count()).toBeLessThan(20);
  });

  it('takes a date from the calendar, and refuses a late one', async () => {
    const page = await start();
    await page.locator('.md-datepicker-triangle-button').click();
    await page.getByLabel('Tuesday February 20 2024').click();
    await expectTexts(page.locator('#day'), 'Tuesday, February 20, 2024');
    await page.locator('.md-datepicker-input').fill('1/5/2030');
    await page.keyboard.press('Tab');
    await expectTexts(page.locator('[ng-message]'), 'Too late');
  });
});
