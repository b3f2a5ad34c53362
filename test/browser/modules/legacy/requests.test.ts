import { agrees, feature } from './support/compare.ts';

feature('httpCallbacks', '1.5', {
  relies: ({ start }) => {
    const app = start('', { reply: () => [200, 'body'] });
    let seen;
    app
      .get('$http')
      .get('/a')
      .success((data, status) => (seen = [data, status]));
    app.set();
    return seen;
  },
  gives: ['body', 200],
  indifferent: ({ start }) => void start().get('$http').get('/a'),
});

feature('responseInterceptors', '1.2', {
  relies: ({ start }) => {
    const adding = (text) => (response) => ({ ...response, data: response.data + text });
    function configure($httpProvider) {
      $httpProvider.responseInterceptors.push('recover', function () {
        return (promise) => promise.then(adding('b'));
      });
      $httpProvider.interceptors.push(function () {
        return { response: adding('c') };
      });
    }
    const app = start('', {
      setup: (module) => module.config(configure).value('recover', (promise) => promise.then(null, adding('a'))),
      reply: () => [401, ''],
    });
    let data;
    app
      .get('$http')
      .get('/a')
      .then((response) => (data = response.data));
    app.set();
    return data;
  },
  gives: 'abc',
  indifferent: ({ start }) => void start().get('$http').get('/a'),
});

feature('jsonByItsLook', '1.2', {
  relies: ({ start }) => {
    const backend = (_method, url, _body, done) => done(200, url, 'Content-Type: application/json');
    const app = start('', { setup: (module) => module.value('$httpBackend', backend) });
    const seen = [];
    for (const body of ['OK', '5', '[5]'])
      app
        .get('$http')
        .get(body)
        .then(({ data }) => seen.push(data));
    app.set();
    return seen;
  },
  gives: ['OK', '5', [5]],
  indifferent: ({ start }) => start(`<p ng-include="'part'"></p>`, { reply: () => [200, '{"a": 1}'] }).text(),
});

feature('uncheckedAddresses', '1.3', {
  relies: ({ start }) => {
    const app = start();
    app.get('$http').get(['/a']);
    app.get('$http')({ url: new URL('http://127.0.0.1/b') });
    app.set();
    return app.requests.map(({ url }) => String(url));
  },
  gives: ['/a', 'http://127.0.0.1/b'],
  indifferent: ({ start }) => void start().get('$http').get('/a'),
});

feature('transformsEditHeaders', '1.3', {
  relies: ({ start }) => {
    const app = start();
    const transformRequest = (data, headers) => ((headers()['Content-Type'] = 'text/csv'), data.join());
    app.get('$http').post('/a', [1, 2], { transformRequest });
    app.set();
    return [app.requests[0].headers['Content-Type'], app.requests[0].body];
  },
  gives: ['text/csv', '1,2'],
  indifferent: ({ start }) => {
    const app = start();
    app.get('$http').post('/a', 1, { transformRequest: (_data, headers) => headers().Accept });
    app.set();
  },
});

feature('jsonpPlaceholder', '1.5', {
  relies: ({ start }) => {
    const app = start();
    const seen = [];
    app
      .get('$http')
      .jsonp('/a?cb=JSON_CALLBACK&n=1')
      .then(({ config }) => seen.push(config.url));
    app.get('$http').jsonp('/b', { params: { a: 1, z: 'JSON_CALLBACK' } });
    app.set();
    return [app.requests.map(({ url }) => url), seen];
  },
  gives: [['/a?cb=JSON_CALLBACK&n=1', '/b?a=1&z=JSON_CALLBACK'], ['/a?cb=JSON_CALLBACK&n=1']],
  indifferent: ({ start }) => start(`<p ng-include="'part'"></p>`).text(),
});

feature('zeroForNoAnswer', '1.2', {
  relies: async ({ start, until }) => {
    const app = start('', { reply: null });
    let status;
    app
      .get('$http')
      .get('/', { timeout: app.get('$q').when() })
      .catch((response) => (status = response.status));
    app.set();
    await until(() => status !== undefined);
    return status;
  },
  gives: 0,
  indifferent: ({ start }) => start(`<p ng-include="'part'"></p>`, { reply: () => [404, ''] }).text(),
});

agrees('a request is sent alike', ['1.2', '1.3', '1.4', '1.5', '1.6'], ({ start }) => {
  const app = start();
  app.get('$http').put('/a', { id: 1 }, { params: { day: new Date(0), ids: [1, 2], none: null, by: { id: 1 } } });
  app.set();
  return app.requests;
});
