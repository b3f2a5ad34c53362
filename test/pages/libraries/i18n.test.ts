import { describe, expect, it } from 'vitest';
import { ROOT, builds, expectTexts, open, textsOf, useServer } from '../../support/pages.ts';

const url = useServer();

const start = (locale, build) =>
  open(url('test/pages/libraries/i18n.html'), {
    build,
    prepare: (page) =>
      page.route('**/locale.js', (route) =>
        route.fulfill({ path: `${ROOT}node_modules/angular-i18n/angular-locale_${locale}.js` }),
      ),
  });

async function readPage(page) {
  const lines = await textsOf(page.locator('p'));
  for (const count of ['0', '2', '3', '11', '21', '1.5']) {
    await page.getByLabel('Count').fill(count);
    lines.push(await page.locator('#plural').innerText());
  }
  return lines;
}

describe('the locale files of angular-i18n', () => {
  it.each(builds())('format dates, numbers and money in German (%s)', async (build) => {
    const page = await start('de-de', build);
    await expectTexts(
      page.locator('p'),
      'Samstag, 10. Februar 2024',
      '10.02.24 12:00',
      '-1.234.567,891',
      '-1.234.567,89 €',
      'one',
    );
  });

  it.each(['ar-eg', 'de-ch', 'hi-in', 'ja-jp', 'ru-ru'])('give the same page as on 1.8.3 for %s', async (locale) => {
    const lines = await readPage(await start(locale, 'readable'));
    expect(lines[0]).not.toMatch(/February|\{\{/);
    expect(lines).toEqual(await readPage(await start(locale, '1.8.3')));
  });
});
