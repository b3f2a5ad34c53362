import { describe, expect, it } from 'vitest';
import { builds, expectTexts, open, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds('1.8.3 companions'))('UI Bootstrap with UI-Router (%s)', (build) => {
  const start = (hash = '') => open(url(`test/pages/libraries/ui-bootstrap.html${hash}`), { build });

  it('returns a value from a modal, or the reason for dismissing it', async () => {
    const page = await start();
    await page.getByRole('button', { name: 'Rename' }).click();
    expect(await page.getByLabel('Name').inputValue()).toBe('Petrel');
    await page.getByLabel('Name').fill('Fulmar');
    await page.getByRole('button', { name: 'Save' }).click();
    await expectTexts(page.locator('#ship'), 'Fulmar');
    await page.locator('.modal').waitFor({ state: 'detached' });

    await page.getByRole('button', { name: 'Rename' }).click();
    await page.getByLabel('Name').click();
    await page.keyboard.press('Escape');
    await expectTexts(page.locator('#ship'), 'Fulmar (escape key press)');
    await expectTexts(page.locator('.modal, .modal-backdrop'));
  });

  it('takes a date from the calendar or the keyboard', async () => {
    const page = await start();
    await page.getByRole('button', { name: 'Calendar' }).click();
    await page.locator('.uib-right').click();
    await page.getByRole('button', { name: '15', exact: true }).click();
    await expectTexts(page.locator('#day'), 'Friday, March 15, 2024');
    expect(await page.getByLabel('Day').inputValue()).toBe('2024-03-15');
    await page.getByLabel('Day').fill('soon');
    await expectTexts(page.locator('#day'), 'Not a date');
    await page.getByLabel('Day').fill('2025-01-02');
    await expectTexts(page.locator('#day'), 'Thursday, January 2, 2025');
  });

  it('suggests and highlights matches while one types', async () => {
    const page = await start();
    await page.getByLabel('Port').pressSequentially('gen');
    await expectTexts(page.getByRole('option'), 'Bergen', 'Genoa');
    await expectTexts(page.getByRole('option').locator('strong'), 'gen', 'Gen');
    await expectTexts(page.locator('#port'), 'Not a port');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('#port'), 'GEN');
    expect(await page.getByLabel('Port').inputValue()).toBe('Genoa');
  });

  it('follows a deep link, nested states and the back button', async () => {
    const page = await start('#!/ports/OSL');
    await expectTexts(page.locator('h1'), 'Port of Oslo');
    await page.getByRole('link', { name: 'Bremen' }).click();
    await expectTexts(page.locator('h1'), 'Port of Bremen');
    expect(page.url()).toMatch(/#!\/ports\/BRE$/);
    await page.getByRole('link', { name: 'Booking' }).click();
    await expectTexts(page.locator('.nav .active, h1'), 'Booking');
    await page.goBack();
    await expectTexts(page.locator('.nav .active, h1'), 'Ports', 'Port of Bremen');
  });
});
