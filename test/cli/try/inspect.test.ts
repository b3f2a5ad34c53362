import { expect, it } from 'vitest';
import { expectTexts, open } from '../../support/pages.ts';
import { CORE, PROBE, companion, expectGradian, tag, tryFiles } from './support.ts';

const page = tag('vendor.js') + PROBE;

it.each([
  ['a file of its own', CORE],
  ['a joined file', `${CORE}\n${companion('route')}`],
])('--inspect opens the inspector on an app whose core is in %s', async (_, script) => {
  const { address } = await tryFiles({ 'index.html': page, 'vendor.js': script }, '--inspect');
  const tab = await open(address);
  await expectGradian(tab);
  await expectTexts(tab.getByRole('tree', { name: 'Components' }).locator('.label'), 'App');
});

it('without --inspect, there is no inspector', async () => {
  const tab = await open((await tryFiles({ 'index.html': page, 'vendor.js': CORE })).address);
  await expectGradian(tab);
  expect(await tab.evaluate('"inspector" in angular')).toBe(false);
});
