import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../../support/app.ts';

/** An address that the browser answers itself, by way of a real XMLHttpRequest. */
function addressOf(text, type) {
  const url = URL.createObjectURL(new Blob([text], { type }));
  onTestFinished(() => URL.revokeObjectURL(url));
  return url;
}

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

it.each(['xsrfTrustedOrigins', 'xsrfWhitelistedOrigins'])('a list that is assigned to %s gets the token', (name) => {
  const tokens = [];
  const { get } = startApp('', {
    setup: (module) =>
      module
        .value('$$cookieReader', () => ({ 'XSRF-TOKEN': 'secret' }))
        .value('$httpBackend', (_method, _url, _body, _respond, headers) => tokens.push(headers['X-XSRF-TOKEN']))
        .config(($httpProvider) => void ($httpProvider[name] = ['https://api.test'])),
  });
  get('$http').get('https://api.test/a');
  get('$http').get('https://other.test/a');
  get('$rootScope').$digest();
  expect(tokens).toEqual(['secret', undefined]);
});
