import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('timers update the page, and can be cancelled', async () => {
  const { get, scope, text } = startApp('{{log.join()}}', { data: { log: [] } });
  get('$timeout').cancel(get('$timeout')(() => scope.log.push('cancelled')));
  get('$timeout')((word) => scope.log.push(word), 0, true, 'once');
  await get('$interval')(() => scope.log.push('tick'), 1, 2);
  expect(text()).toBe('once,tick,tick');
});
