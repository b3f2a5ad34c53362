import { expect, it, onTestFinished, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

it('$location and the address bar follow each other, once for each change', async () => {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  const { get, scope } = startApp();
  scope.$apply(() =>
    get('$location')
      .path('/a b')
      .search({ q: [1, 2] }),
  );
  expect(location.hash).toBe('#!/a%20b?q=1&q=2');
  const arrivals = [];
  scope.$on('$locationChangeSuccess', () => arrivals.push(get('$location').search()));
  location.hash = '#!/find?q=a+b';
  await vi.waitFor(() => expect(location.hash).toBe('#!/find?q=a%20b'));
  expect(arrivals).toEqual([{ q: 'a b' }]);
});
