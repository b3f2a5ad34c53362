import { launch } from 'puppeteer-core';
import { expect, it, onTestFinished } from 'vitest';
import { findFirefox } from '../../scripts/firefox.mjs';
import { useDemo } from '../pages/demo-support.ts';

const url = useDemo();

it('the demo runs in Firefox', async () => {
  // Puppeteer drives a stock Firefox over WebDriver BiDi. Playwright needs a build of its own.
  const browser = await launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()));
  const expectText = (selector) =>
    expect.poll(() => page.evaluate((each) => document.querySelector(each)?.innerText, selector), { timeout: 30_000 });

  await page.goto(url());
  await expectText('h2').toBe('1,000 items');
  await expectText('footer').toContain('Running on Gradian');

  await page.type('input[type=search]', 'submarine');
  await expectText('h2').toBe('No items');
  await page.locator('.empty button').click();
  await expectText('h2').toBe('1,000 items');

  await page.locator('nav a[href="#!/plugins"]').click();
  await expectText('low-stock').toContain('Add 25');
  await page.locator('low-stock button').click();
  await expectText('.toast').toContain('Added 25 to');
  expect(problems).toEqual([]);
});
