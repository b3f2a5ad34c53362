import { expect, it } from 'vitest';
import { gradian, makeApp } from './support/command.ts';
import { attempt } from './support/shell.ts';

const page = (filter) => `<html ng-app><script src="angular.js"></script>{{ 1 | ${filter} }}`;

it('checks an app from the installed package', async () => {
  const wrong = await attempt(makeApp({ 'index.html': page('numbr') }), [gradian, 'check', '.', '--format', 'json']);
  expect(wrong.code).toBe(1);
  expect(JSON.parse(wrong.stdout)).toMatchObject([{ file: 'index.html', rule: 'unknown-filter' }]);

  const right = makeApp({ 'index.html': page('number'), 'app.ts': 'export const limit: number = 1;' });
  expect(await attempt(right, [gradian, 'check', '.'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('No problems in 1 script'),
  });
  expect((await attempt(right, [gradian, 'check'])).code).toBe(2);
});
