import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it.each([
  ['2024-01-15T12:00Z', 'Europe/Paris', '2024-01-15 13:00 +0100'],
  ['2024-07-15T12:00Z', 'Europe/Paris', '2024-07-15 14:00 +0200'],
  ['2024-03-31T00:59Z', 'Europe/Paris', '2024-03-31 01:59 +0100'],
  ['2024-03-31T01:00Z', 'Europe/Paris', '2024-03-31 03:00 +0200'],
  // The browser's own zone skips this hour.
  ['2024-03-10T01:30Z', 'Europe/Paris', '2024-03-10 02:30 +0100'],
  ['2024-12-31T20:00Z', 'Asia/Kathmandu', '2025-01-01 01:45 +0545'],
  ['2024-01-15T12:00Z', 'America/St_Johns', '2024-01-15 08:30 -0330'],
  ['2024-01-15T12:00Z', 'Europe/London', '2024-01-15 12:00 +0000'],
  ['2024-01-15T12:00Z', 'Etc/GMT+5', '2024-01-15 07:00 -0500'],
  ['2024-07-15T12:00Z', 'EST', '2024-07-15 07:00 -0500'],
  ['2024-01-15T12:00Z', '+0430', '2024-01-15 16:30 +0430'],
  ['2024-01-15T12:00Z', 'Mars/Olympus', '2024-01-15 04:00 -0800'],
])('the date filter shows %s in %s as %s', (instant, zone, expected) => {
  expect(startApp().get('dateFilter')(new Date(instant), 'yyyy-MM-dd HH:mm Z', zone)).toBe(expected);
});

it('the date filter passes an invalid date through', () => {
  const invalid = new Date(NaN);
  expect(startApp().get('dateFilter')(invalid, 'short', 'Europe/Paris')).toBe(invalid);
});
