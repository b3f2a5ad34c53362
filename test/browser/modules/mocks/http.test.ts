import '@dist/angular-mocks';
import { describe, expect, it, vi } from 'vitest';

function start(...modules) {
  const injector = angular.injector(['ng', 'ngMock', ...modules], true);
  return { backend: injector.get('$httpBackend'), http: injector.get('$http'), get: injector.get };
}

/** The parameters that a `respond` function is given for this URL. */
function paramsFor(define, url) {
  const { backend } = start();
  let params;
  define(backend).respond((...request) => [200, void (params = request[4])]);
  backend('GET', url, undefined, () => {});
  backend.flush();
  return params;
}

describe('$httpBackend', () => {
  it('answers out of order through copied methods', () => {
    const { backend, http } = start();
    const { whenGET, flush } = backend;
    const answers = [];
    whenGET(/^\//g).respond((_method, url) => [200, url]);
    for (const url of ['/slow', '/fast']) http.get(url).then(({ data }) => answers.push(data));
    flush(1, 1);
    flush();
    expect(answers).toEqual(['/fast', '/slow']);
  });

  it('tries the next definition when a body is not JSON', () => {
    const { backend, http } = start();
    const answered = vi.fn();
    backend.whenPOST('/notes', { text: 'a' }).respond(201);
    backend.whenPOST('/notes').respond(202);
    http.post('/notes', 'text=a').then(({ status }) => answered(status));
    backend.flush();
    expect(answered).toHaveBeenCalledWith(202);
  });

  it('fails the test on an unexpected request that the app would have handled', () => {
    const { backend, http } = start();
    http.get('/surprise').catch(() => {});
    expect(backend.verifyNoOutstandingRequest).toThrow('Unexpected request: GET /surprise');
  });

  it('refuses an undefined URL, and takes a missing one to mean any', () => {
    expect(() => start().backend.whenGET(undefined)).toThrow('Undefined argument `url`');
    expect(paramsFor((backend) => backend.whenGET(), '/any?a=1')).toEqual({ a: '1' });
  });

  it('tells a timeout from an abort', () => {
    const { backend, http, get } = start();
    const reasons = [];
    backend.whenGET().respond('');
    for (const timeout of [get('$q').resolve(), 10, get('$timeout')(20)]) {
      http.get('/', { timeout }).catch(({ xhrStatus }) => reasons.push(xhrStatus));
    }
    get('$flushPendingTasks')();
    expect(reasons).toEqual(['abort', 'timeout', 'timeout']);
  });

  it('keeps any name in a query as plain data', () => {
    const params = paramsFor((backend) => backend.whenGET(), '/?__proto__=a&__proto__=b&flag&sum=1=1&bad=%');
    expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
    expect(Object.entries(params)).toEqual([
      ['__proto__', ['a', 'b']],
      ['flag', true],
      ['sum', '1=1'],
      ['bad', undefined],
    ]);
  });

  it('takes the text of a route literally', () => {
    expect(paramsFor((backend) => backend.whenRoute('GET', '/$a+b/:id'), '/$a+b/7')).toEqual({ id: '7' });
  });

  it('turns down a long URL that has countless ways to almost match a route', () => {
    const define = (backend) => backend.whenRoute('GET', '/:a*/:b*/:c*/:d*/end');
    expect(() => paramsFor(define, '/x'.repeat(50_000))).toThrow('Unexpected request');
  });
});

describe('ngMockE2E', () => {
  it('answers by itself in a real page, and passes other requests through', async () => {
    const http = angular
      .injector([
        'ng',
        'ngMockE2E',
        () => [
          '$httpBackend',
          (backend) => {
            backend.whenGET('/faked').respond('fake');
            backend.whenGET(/^blob:/).passThrough();
          },
        ],
      ])
      .get('$http');
    const real = URL.createObjectURL(new Blob(['real']));
    const replies = await Promise.all([http.get('/faked'), http.get(real)]);
    URL.revokeObjectURL(real);
    expect(replies.map(({ data }) => data)).toEqual(['fake', 'real']);
  });
});
