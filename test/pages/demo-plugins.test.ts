import { describe, expect, it } from 'vitest';
import { builds, expectSoon, expectTexts, open, textsOf } from '../support/pages.ts';
import { useDemo } from './demo-support.ts';

const url = useDemo();

describe.each(builds())("the demo's plug-ins (%s)", (build) => {
  it('fetches a plug-in once, when it is first switched on, and shows what it awaited', async () => {
    const requests = [];
    const page = await open(url('#!/plugins'), {
      build,
      prepare: (page) => page.on('request', (request) => requests.push(request.url())),
    });
    const fetches = () => requests.filter((address) => address.endsWith('delivery-list.js')).length;
    const toggle = page.getByRole('switch', { name: 'Deliveries' });
    const deliveries = page.locator('delivery-list li');
    await page.locator('.bar').first().waitFor();
    expect([fetches(), await toggle.isChecked()]).toEqual([0, false]);

    await toggle.click();
    await expectSoon(() => deliveries.count()).toBe(4);
    expect(await toggle.isChecked()).toBe(true);
    const [, second] = await textsOf(deliveries);
    await deliveries.first().getByRole('button').click();
    await expectTexts(deliveries.first(), second);

    await toggle.press('Space');
    await expectSoon(() => deliveries.count()).toBe(0);
    await toggle.click();
    await expectTexts(deliveries.first(), second);
    expect(fetches()).toBe(1);
  });

  it("keeps bindings live, and falls back on each plug-in's defaults", async () => {
    const page = await open(url('#!/plugins'), { build });
    const counts = () =>
      Promise.all(['low-stock', 'worth-chart', 'delivery-list'].map((name) => page.locator(`${name} li`).count()));
    await page.getByRole('switch', { name: 'Deliveries' }).click();
    await expectSoon(counts).toEqual([5, 5, 4]);
    await page.getByLabel('Rows').selectOption({ label: '3 rows' });
    await expectSoon(counts).toEqual([3, 3, 3]);
    await page.getByLabel('Rows').selectOption({ label: 'Default rows' });
    await expectSoon(counts).toEqual([5, 5, 4]);
  });

  it('restocks through a callback, which the other plug-ins see', async () => {
    const page = await open(url('#!/plugins'), { build });
    await page.locator('.bar').first().waitFor();
    const chart = await textsOf(page.locator('worth-chart li'));
    const name = await page.locator('low-stock a').first().innerText();
    await page.getByRole('button', { name: 'Add 25' }).first().click();
    await expectTexts(page.locator('.toast span'), `Added 25 to ${name}.`);
    expect(await textsOf(page.locator('low-stock a'))).not.toContain(name);
    expect(await textsOf(page.locator('worth-chart li'))).not.toEqual(chart);
  });

  it('reformats the dates and numbers on the page for another locale', async () => {
    const page = await open(url(), { build });
    const day = page.locator('tbody tr').first().locator('td').nth(3);
    await expectTexts(page.locator('h2'), '1,000 items');
    expect(await day.innerText()).toMatch(/^[A-Z][a-z]{2} \d+, 2025$/);
    await page.getByLabel('Date and number format').selectOption({ label: 'France' });
    await expectTexts(page.locator('h2'), '1 000 items');
    expect(await day.innerText()).toMatch(/^\d+ \S+ 2025$/);
    expect(await page.locator('tbody td').last().innerText()).toMatch(/^\d+,\d\d\s€$/);
  });
});

describe.each(builds())("the demo's Inspect button (%s)", (build) => {
  it('fetches the inspector, and opens it on the running app', async () => {
    const page = await open(url(), { build });
    await page.locator('tbody a').first().waitFor();
    expect(await page.evaluate('"inspector" in angular')).toBe(false);
    await page.getByRole('button', { name: 'Inspect' }).click();
    const names = page.getByRole('tree', { name: 'Components' }).locator('.label');
    await expectSoon(() => textsOf(names)).toEqual(expect.arrayContaining(['appShell', 'stockList']));
  });
});
