import '@dist/angular-cookies';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { startApp } from '../../../support/app.ts';

const startCookies = (setup) => startApp('', { modules: ['ngCookies'], config: { strictDi: true }, setup });

/** `page.cookie` holds the last line that was written. */
function startRecording(defaults = {}) {
  const page = { cookie: '' };
  const configure = (provider, $provide) => {
    Object.assign(provider.defaults, defaults);
    $provide.value('$document', [page]);
    $provide.value('$browser', { baseHref: () => '/shop/' });
  };
  const injector = angular.injector(['ng', 'ngCookies', ['$cookiesProvider', '$provide', configure]], true);
  return { page, $cookies: injector.get('$cookies'), $log: injector.get('$log') };
}

test('any text survives a trip through the browser, and is gone once removed', () => {
  const { put, get, remove } = startCookies().get('$cookies');
  const text = fc.string({ unit: fc.constantFrom(';', '=', ' ', '%', '"', ',', '\n', 'é', '😀', 'a'), maxLength: 8 });
  const property = fc.property(text, text, (suffix, value) => {
    const name = `trip${suffix}`;
    put(name, value);
    const stored = get(name);
    remove(name);
    expect([stored, get(name)]).toEqual([value, undefined]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('objects are stored as JSON, also by methods that are copied off the service', () => {
  const { putObject, getObject, getAll, remove } = startCookies().get('$cookies');
  onTestFinished(() => remove('basket'));
  putObject('basket', { pears: 2, $$hashKey: 'object:1' });
  expect(getObject('basket')).toEqual({ pears: 2 });
  expect(getAll().basket).toBe('{"pears":2}');
});

test('the object methods go through decorated ones', () => {
  const { $cookies } = startRecording();
  const put = vi.spyOn($cookies, 'put');
  vi.spyOn($cookies, 'get').mockReturnValue('[1]');
  $cookies.putObject('list', [2]);
  expect(put).toHaveBeenCalledExactlyOnceWith('list', '[2]', undefined);
  expect($cookies.getObject('list')).toEqual([1]);
});

test("a name from Object's prototype is not a cookie", () => {
  expect(startCookies().get('$cookies').get('constructor')).toBeUndefined();
});

test('options override the defaults, and the path defaults to the base', () => {
  const { $cookies, page } = startRecording({ secure: true, samesite: 'strict' });
  $cookies.put('theme', 'dark', { samesite: 'lax', expires: '2031-05-06T07:08:09Z' });
  expect(page.cookie).toBe('theme=dark;path=/shop/;expires=Tue, 06 May 2031 07:08:09 GMT;secure;samesite=lax');
});

test('a path or a domain cannot add an attribute', () => {
  const { $cookies, page } = startRecording();
  $cookies.put('theme', 'dark', { path: '/;max-age=0', domain: 'shop.test;secure' });
  expect(page.cookie).toBe('theme=dark;path=/%3Bmax-age=0;domain=shop.test%3Bsecure');
});

test('a cookie of 4,096 bytes brings a warning, and a smaller one none', () => {
  const { $cookies, $log } = startRecording({ path: '' });
  const warn = vi.spyOn($log, 'warn').mockImplementation(() => {});
  $cookies.put('a', '.'.repeat(4093));
  $cookies.put('b', '.'.repeat(4094));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("[$cookies:size] 'b', 4096 bytes"));
});

// WebKit stores no such cookie for a page on plain HTTP.
test.skipIf(server.browser === 'webkit').each([{ partitioned: true }, { secure: true, samesite: 'none; Partitioned' }])(
  'a partitioned cookie is written and removed with %j',
  async (options) => {
    const { put, remove } = startCookies().get('$cookies');
    put('embed', 'a', options);
    const stored = await cookieStore.get('embed');
    remove('embed', options);
    // Only Chromium says whether a cookie is partitioned.
    const { value, partitioned = server.browser !== 'chromium' } = stored;
    expect([value, partitioned, await cookieStore.get('embed')]).toEqual(['a', true, null]);
  },
);

test('samesite cannot add an attribute that moves a cookie or ends it', () => {
  const { $cookies, page } = startRecording({ path: '' });
  $cookies.put('a', 'b', { samesite: 'lax;domain=a.test;partitioned;max-age=0' });
  expect(page.cookie).toBe('a=b;samesite=lax%3Bdomain=a.test;partitioned%3Bmax-age=0');
});
