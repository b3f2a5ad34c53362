import { describe, expect, it } from 'vitest';
import { builds, expectTexts, open, useServer } from '../../support/pages.ts';

const url = useServer();

describe.each(builds())('angular-translate (%s)', (build) => {
  it('loads a language, keeps values live, falls back, and remembers the choice', async () => {
    const page = await open(url('test/pages/libraries/translate.html'), { build });
    const lines = page.locator('p');
    await expectTexts(lines, 'Ship', 'Welcome aboard Petrel', 'PETREL sails', 'Ahoy');
    await page.getByLabel('Ship').fill('Fulmar');
    await page.getByRole('button', { name: 'Deutsch' }).click();
    await expectTexts(lines, 'Schiff', 'Willkommen auf Fulmar', 'FULMAR fährt', 'Ahoy');
    await expectTexts(page.locator('b'), 'Fulmar');
    expect(await page.getByLabel('Ship').getAttribute('placeholder')).toBe('Schiff');
    await page.reload();
    await expectTexts(lines, 'Schiff', 'Willkommen auf Petrel', 'PETREL fährt', 'Ahoy');
  });
});
