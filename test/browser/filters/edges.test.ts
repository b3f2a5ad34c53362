import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

const SUMMER = Date.UTC(2024, 6, 1, 12);

it.each(
  Object.entries({
    Japan: '+0900',
    Jamaica: '-0500',
    Singapore: '+0800',
    Israel: '+0300',
    GB: '+0100',
    'GB-Eire': '+0100',
    'NZ-CHAT': '+1245',
    'W-SU': '+0300',
    CET: '+0200',
    PRC: '+0800',
    EST5EDT: '-0400',
    Zulu: '+0000',
    // These have always been fixed offsets.
    EST: '-0500',
    'GMT+2': '+0200',
    '+05:30': '+0530',
    // What names no zone leaves the browser's.
    BST: '-0700',
    Nowhere: '-0700',
  }),
)('the zone %s, which has no slash, is at %s in July', (zone, offset) => {
  expect(startApp().get('dateFilter')(SUMMER, 'Z', zone)).toBe(offset);
});

it.each([
  ['59.9999999Z', '59.999'],
  ['59.9996Z', '59.999'],
  ['00.5Z', '00.500'],
  ['00.0579Z', '00.057'],
])('the seconds %s are cut to %s, as Date cuts them', (seconds, shown) => {
  expect(startApp().get('dateFilter')(`2023-12-31T23:59:${seconds}`, 'dd ss.sss', 'UTC')).toBe(`31 ${shown}`);
});

it("a currency symbol that is null is the locale's, and an empty one is none", () => {
  const currency = startApp().get('currencyFilter');
  expect([null, undefined, '', '€'].map((symbol) => currency(5, symbol))).toEqual(['$5.00', '$5.00', '5.00', '€5.00']);
});
