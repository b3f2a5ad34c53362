import { expect } from 'vitest';

/** How long to wait for a page, in milliseconds. Only a failing test waits that long. */
export const PATIENCE = 20_000;

/** `expect` for a value that the page must come to have. Await the matcher. */
export const expectSoon = (read) => expect.poll(read, { timeout: PATIENCE });

const collapse = (text) => text.replace(/\s+/g, ' ').trim();

/** The text of each visible match, with its white space collapsed. */
export const textsOf = async (locator) => (await locator.filter({ visible: true }).allInnerTexts()).map(collapse);

/** Waits until the visible matches have exactly these texts; with none given, until no match is visible. */
export const expectTexts = (locator, ...texts) => expectSoon(() => textsOf(locator)).toEqual(texts);

/** Waits until the page shows this text somewhere. */
export const expectText = (page, text) =>
  expectSoon(async () => collapse(await page.innerText('body'))).toContain(text);
