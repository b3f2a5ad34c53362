import fc from 'fast-check';
import { oneOf, same, sameForAll } from '../../support/twins.ts';

same('$http builds requests and responses alike', ({ note, probe, start }) => {
  const { get, scope, requests } = start('', (module) =>
    module.config(($httpProvider) => {
      for (const name of 'ab')
        $httpProvider.interceptors.push(($q) => ({
          request: (config) => (note(name, 'request'), config),
          response: (reply) => (note(name, 'response'), reply),
          responseError: (reply) => (note(name, 'error'), $q.reject(reply)),
        }));
    }),
  );
  const http = get('$http');
  function exchange(send, reply = [200, '{"a":1}', 'A: 1\r\na: 2\r\nEmpty:\r\nDate: 1:2', 'OK', 'complete']) {
    probe(
      () =>
        void send().then(
          (response) => note(response, response.headers(), response.headers('none'), response.headers('empty')),
          (response) => note('failed', response),
        ),
    );
    scope.$digest();
    note(http.pendingRequests.length, requests);
    requests.pop()?.respond(...reply);
  }
  exchange(() => http.get('/a?b', { params: { d: new Date(0), e: [null, undefined, {}], f: '', g: false } }));
  exchange(() =>
    http.post('/a', { $$hashKey: 1, b: undefined }, { headers: { 'content-type': undefined, X: () => null, Y: 0 } }),
  );
  exchange(() => http.post('/a', 0), [204, '', '', '', 'complete']);
  exchange(() => http.put('/a', null), [200, '[not json]', '', 'OK', 'complete']);
  exchange(
    () => http.delete('/a', { data: { a: 1 } }),
    [500, ' "a" ', 'Content-Type: application/json', 'No', 'complete'],
  );
  exchange(
    () => http({ url: '/a', method: 'Patch', data: [1], transformRequest: null, transformResponse: null }),
    [-1, null, null, '', 'error'],
  );
  exchange(
    () => http({ url: '', params: 'text', timeout: 5, withCredentials: true, responseType: 'json' }),
    [200, { a: 1 }, '', 'OK', 'complete'],
  );
  exchange(() => http.get('/a', { params: [1, 2] }), [200, 'true', '', 'OK', 'complete']);
  exchange(() => http.get('/cached', { cache: true }));
  exchange(() => http.get('/cached', { cache: true }));
  note(get('$cacheFactory').get('$http').get('/cached'));
  http.defaults.headers.get = { 'If-Modified-Since': '0' };
  http.defaults.headers.common.Token = (config) => config.url;
  exchange(() => http.get('/a', null));
  exchange(() => http({ url: '/a' }));
  exchange(() => http.get(undefined));
});

const json = fc.jsonValue({ maxDepth: 2 });
sameForAll(
  '$http writes parameters alike',
  fc.dictionary(oneOf('a', 'B', 'c d', '10', '2', '$$x', 'é[]'), json),
  ({ note }, params) => {
    const { get } = (window.idle ??= angular.injector(['ng']));
    note(get('$httpParamSerializer')(params), get('$httpParamSerializerJQLike')(params));
  },
);

same('a reply enters or leaves the cache before a batched digest', ({ note, start }) => {
  const { get, scope, requests } = start('', (module) =>
    module.config(($httpProvider) => void $httpProvider.useApplyAsync(true)),
  );
  const cache = get('$cacheFactory')('replies');
  for (const status of [200, 404]) {
    get('$http').get(`/${status}`, { cache }).catch(angular.noop);
    scope.$digest();
    note(typeof cache.get(`/${status}`).then);
    requests.pop().respond(status, 'text', '', 'OK', 'complete');
    note(cache.get(`/${status}`));
  }
});

same('a reply that a backend gives at once is cached', ({ note, start }) => {
  const { get, scope } = start('', (module) =>
    module.value('$httpBackend', (_method, _url, _body, respond) => respond(200, 'text', '', 'OK', 'complete')),
  );
  get('$http').get('/a', { cache: true });
  scope.$digest();
  note(get('$cacheFactory').get('$http').get('/a'));
});
