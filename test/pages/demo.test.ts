import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ROOT, builds, expectProblems, expectSoon, expectTexts, open, textsOf } from '../support/pages.ts';
import { useDemo } from './demo-support.ts';

const url = useDemo();

const { rows } = JSON.parse(readFileSync(`${ROOT}examples/data/stock.json`, 'utf8'));
const ITEMS = rows.map(([name, category, quantity, price]) => ({ name, category, quantity, price }));

/** 1.8.3 cannot run under Trusted Types, so it gets the rest of the policy. */
const withoutTrustedTypes = (page) =>
  page.route(url(), async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'" },
    }),
  );

const start = (build, path = '', options = {}) =>
  open(url(path), { build, prepare: build.startsWith('1.8.3') ? withoutTrustedTypes : undefined, ...options });

const expectNames = (page, items) =>
  expectSoon(() => page.locator('tbody a').allTextContents()).toEqual(items.map(({ name }) => name));

describe.each(builds('1.8.3'))('the demo (%s)', (build) => {
  it('lists 1,000 items, then filters and sorts them', async () => {
    const page = await start(build);
    await expectNames(page, ITEMS);
    await expectTexts(page.locator('h2'), '1,000 items');
    expect(await page.locator('footer').innerText()).toContain(build === '1.8.3' ? 'AngularJS 1.8.3' : 'Gradian');

    await page.getByLabel('Search').fill('ZEPHYR');
    await page.getByLabel('Category').selectOption({ label: 'Engine' });
    const matches = ITEMS.filter(({ name, category }) => name.startsWith('Zephyr') && category === 'Engine');
    await expectNames(page, matches);

    await page.getByRole('button', { name: 'Price' }).click();
    await expectNames(
      page,
      matches.toSorted((a, b) => a.price - b.price),
    );
    await page.getByRole('button', { name: 'Price' }).click();
    await expectNames(
      page,
      matches.toSorted((a, b) => b.price - a.price),
    );
    await expectTexts(page.locator('[aria-sort=descending]'), 'Price');
  });

  it('shows what is running low, and offers a way out of an empty list', async () => {
    const page = await start(build);
    await page.getByLabel('Running low').check();
    await expectNames(
      page,
      ITEMS.filter(({ quantity }) => quantity < 10),
    );
    await page.getByLabel('Search').fill('submarine');
    await expectTexts(page.locator('h2'), 'No items');
    await page.getByRole('button', { name: 'Clear the filters' }).click();
    await expectNames(page, ITEMS);
  });

  it('refuses a bad item, points at the first mistake, then adds a good one', async () => {
    const page = await start(build, '#!/stock/new');
    const messages = page.locator('[ng-message]');
    await page.getByLabel('Name').fill('zephyr STOVE');
    await page.getByLabel('In stock').fill('1.5');
    await page.getByLabel('Handling notes').fill('<b style="color: red">Hot</b>');
    await page.getByRole('button', { name: 'Save' }).click();
    await expectTexts(
      messages,
      'Another item has this name.',
      'Fill this in.',
      'Enter a whole number from 0 to 9,999.',
      'Fill this in.',
      'Leave out styles and event handlers.',
    );
    expect(await page.locator(':focus').getAttribute('name')).toBe('name');

    await page.getByLabel('Name').fill('Moon anchor');
    await page.getByLabel('Category').selectOption({ label: 'Rigging' });
    await page.getByLabel('In stock').fill('3');
    await page.getByLabel('Handling notes').clear();
    await page.getByLabel('Price').fill('1234.5');
    await expectTexts(messages);
    await page.keyboard.press('Enter');
    await expectSoon(() => textsOf(page.locator('tbody tr').first())).toEqual([
      expect.stringMatching(/^1001 Moon anchor Rigging .+ 3 €1,234.50$/),
    ]);
  });

  it('sanitizes the notes on the label', async () => {
    const page = await start(build, '#!/stock/1');
    await page.getByLabel('Handling notes').fill('<b>Hot</b><script>fail()</script><a href="javascript:fail()">!</a>');
    await expectSoon(() => page.locator('.notes').innerHTML()).toBe('<b>Hot</b><a>!</a>');
  });

  it('keeps the filter across an edit, fades a notice in, and remembers the change', async () => {
    const page = await start(build);
    await page.getByLabel('Search').fill('Zephyr stove');
    await expectTexts(page.locator('h2'), 'One item');
    await page.getByRole('link', { name: 'Zephyr stove' }).click();
    await page.getByLabel('In stock').fill('4321');
    await page.evaluate(() =>
      document
        .querySelector('.toasts')
        .addEventListener('transitionrun', ({ target }) => (window.faded ??= target.textContent)),
    );
    await page.getByRole('button', { name: 'Save' }).click();
    await expectSoon(() => page.evaluate(() => window.faded)).toContain('Saved Zephyr stove.');
    await expectTexts(page.locator('[label=Units] strong'), '4,321');

    await page.goBack();
    await page.reload();
    expect(await page.getByLabel('In stock').inputValue()).toBe('4321');
  });

  it('explains an unknown item and a failed load', async () => {
    const page = await start(build, '#!/stock/5000');
    await expectTexts(page.locator('.empty'), 'There is no such item. Back to the stock');

    await page.route('**/stock.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.reload();
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectTexts(page.locator('.empty'), 'There is no such item. Back to the stock');
    await expectProblems(page, '503');
  });
});

describe('the demo', () => {
  it('reads the same on Gradian and on 1.8.3, which gets no plug-ins', async () => {
    async function read(build) {
      const page = await start(build);
      await page.getByRole('button', { name: 'In stock' }).click();
      const list = await page.locator('main').innerText();
      await page.locator('tbody a').first().click();
      await expectTexts(page.locator('h2'), 'Details', 'Shelf label');
      await page.locator('.label .notes p').waitFor();
      return { screens: [list, await page.locator('main').innerText()], links: await textsOf(page.locator('nav a')) };
    }
    const [ours, theirs] = [await read('readable'), await read('1.8.3')];
    expect(ours.screens).toEqual(theirs.screens);
    expect([ours.links, theirs.links]).toEqual([['Stock', 'Plug-ins'], ['Stock']]);
  });

  it('is held to the policy, and a violation is noticed', async () => {
    const page = await start('readable', '#!/stock/1');
    await expect(page.evaluate(() => (document.body.innerHTML = '<b>'))).rejects.toThrow('TrustedHTML');
    await expectProblems(page, /requires 'Trusted/, 'Policy violation: require-trusted-types-for');
  });

  it.each([
    ['stock', 'tbody a'],
    ['stock/1', '#notes'],
    ['plugins', '.bar'],
  ])('fits #!/%s on a phone', async (path, content) => {
    const page = await start('readable', `#!/${path}`, { viewport: { width: 340, height: 700 } });
    await page.locator(content).first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });
});
