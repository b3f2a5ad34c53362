import { expect, it, onTestFinished, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

/** An address that the browser answers itself, by way of a real XMLHttpRequest. */
function addressOf(text, type) {
  const url = URL.createObjectURL(new Blob([text], { type }));
  onTestFinished(() => URL.revokeObjectURL(url));
  return url;
}

it('$q runs callbacks in a digest, and reports a rejection that nobody handles', () => {
  const { get, scope, takeErrors } = startApp();
  const q = get('$q');
  q.all({ a: q.resolve(1), b: q.reject(2).catch((reason) => reason) }).then((all) => (scope.all = all));
  q.reject('lost');
  expect(scope.all).toBeUndefined();
  scope.$digest();
  expect([scope.all, takeErrors()]).toEqual([{ a: 1, b: 2 }, ['Possibly unhandled rejection: lost']]);
});

it('timers update the page, and can be cancelled', async () => {
  const { get, scope, text } = startApp('{{log.join()}}', { data: { log: [] } });
  get('$timeout').cancel(get('$timeout')(() => scope.log.push('cancelled')));
  get('$timeout')((word) => scope.log.push(word), 0, true, 'once');
  await get('$interval')(() => scope.log.push('tick'), 1, 2);
  expect(text()).toBe('once,tick,tick');
});

it('$http passes a JSON reply through the interceptors, and then has it cached', async () => {
  const response = (reply) => ({ ...reply, data: reply.data.items });
  const http = startApp('', {
    setup: (module) => module.config(($httpProvider) => void $httpProvider.interceptors.push(() => ({ response }))),
  }).get('$http');
  const url = addressOf('{"items": [1]}', 'application/json');
  expect(await http.get(url, { cache: true })).toMatchObject({ status: 200, data: [1] });
  URL.revokeObjectURL(url);
  expect((await http.get(url, { cache: true })).data).toEqual([1]);
  await expect(Promise.resolve(http.get(url))).rejects.toMatchObject({ status: -1, xhrStatus: 'error' });
  expect(http.pendingRequests).toEqual([]);
});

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

it('a cache drops what was used longest ago', () => {
  const cache = startApp().get('$cacheFactory')('recent', { capacity: 2 });
  for (const key of 'ab') cache.put(key, key);
  cache.get('a');
  cache.put('c', 'c');
  expect([...'abc'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
});

it('$animate without ngAnimate changes classes as the digest ends, and then resolves', async () => {
  const { get, scope, find } = startApp('<p class="old"></p>');
  const runner = get('$animate').setClass(angular.element(find('p')), 'new', 'old');
  expect(find('p').className).toBe('old');
  scope.$digest();
  expect(find('p').className).toBe('new');
  await runner;
});
