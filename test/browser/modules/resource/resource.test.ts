import '@dist/angular-resource';
import referenceSource from 'angular-resource/angular-resource.min.js?raw';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { loadReference } from '../../../support/frame.ts';

/** An app whose requests wait in `requests` until a test replies to them. */
function startClient() {
  const requests = [];
  const backend = (method, url, body, done, headers, timeout) => {
    const reply = (data, status = 200) => done(status, data, 'Content-Type: application/json', 'Fine', 'complete');
    timeout?.then?.(() => done(-1, null, '', '', 'abort'));
    requests.push({ method, url, body, headers, reply });
  };
  const app = startApp('', {
    modules: ['ngResource'],
    config: { strictDi: true },
    setup: (module) => module.value('$httpBackend', backend),
  });
  const sent = () => (app.scope.$digest(), requests.at(-1));
  return { ...app, $resource: app.get('$resource'), sent };
}

/** Returns a function that gives the URL and the query that `$http` is asked for. */
function urlBuilder(library) {
  let seen;
  const $http = ({ url, params }) => {
    seen = { url, params: params && { ...params } };
    return { status: 204 };
  };
  const injector = library.injector(['ng', 'ngResource', ['$provide', (provide) => provide.value({ $http })]]);
  return (template, params, options) => {
    injector.get('$resource')(template, {}, {}, options).get(params);
    injector.get('$rootScope').$digest();
    return seen;
  };
}

describe('a URL', () => {
  test('is built as in AngularJS 1.8.3', () => {
    const [ours, theirs] = [angular, loadReference(referenceSource)].map(urlBuilder);
    const value = fc.constantFrom(undefined, null, '', 0, false, 'x', 'a b', 'a/b', '&=+?#', 'a.json', 'é', '$&');
    const template = fc
      .tuple(
        fc.constantFrom('/api', 'api', 'http://shop.test:81', 'https://[::1]/v'),
        fc.shuffledSubarray(['/:a', '/:b', ':c', '.:d', '/k', '/', '/\\:z']),
        fc.constantFrom('', '/', '.json', '/.json', '/\\.json', '?q=:e', '?q=:a&r=:e'),
      )
      .map(([start, middle, end]) => start + middle.join('') + end);
    const params = fc.record({ a: value, b: value, c: value, d: value, e: value }, { requiredKeys: [] });
    const property = fc.property(template, params, fc.boolean(), (url, values, stripTrailingSlashes) => {
      const options = { stripTrailingSlashes };
      expect(ours(url, { ...values }, options)).toEqual(theirs(url, { ...values }, options));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  test.each([
    ['is not read as a placeholder', '/:a/:b', { a: ':b', b: 'x' }, '/:b/x'],
    ['does not become the host', '/:a/:b/list', { a: '', b: 'other.test' }, '/other.test/list'],
    ['does not add to the query', '/find?range=:a-:b', { a: 1, b: '2&admin=1' }, '/find?range=1-2%26admin%3D1'],
    ['is not inherited from Object', '/kinds/:constructor', {}, '/kinds'],
    ['starts with a dot', '/files/:name', { name: '.env' }, '/files/.env'],
    ['starts with a dot, before a query', '/:a/:b?c=1', { a: '.a', b: '.b' }, '/.a/.b?c=1'],
    ['starts with a dot, after a missing segment', '/files/:folder/:name', { name: '.env' }, '/files/.env'],
    ['is the suffix of a missing name', '/users/:id:format', { format: '.json' }, '/users.json'],
    ['is only dots, but names no other path', '/a/:b/x:c?d=:d', { b: '...', c: '..', d: '..' }, '/a/.../x..?d=..'],
    ["follows the template's own dots", '../a/./:b', { b: 'c' }, '../a/./c'],
  ])('takes a value that %s', (_, template, params, url) => {
    expect(urlBuilder(angular)(template, params).url).toBe(url);
  });

  test.each([
    ['/a/:b/c', { b: '..' }],
    ['/a/:b', { b: '.' }],
    ['../a/:b?c', { b: ['..'] }],
    ['/a/:b:c/d', { b: '.', c: '.' }],
    ['/a/:b.:c/d', { b: '.' }],
    ['/a/:b/c', { b: '\\..' }],
  ])('%s refuses %j, which would lead to another path', (template, params) => {
    expect(() => urlBuilder(angular)(template, params)).toThrow('[$resource:badsegment]');
  });

  test('loses its trailing slashes in linear time (CVE-2023-26117)', () => {
    const build = urlBuilder(angular);
    const inner = `/a${'/'.repeat(1_000_000)}b`;
    const start = performance.now();
    expect(build(`${inner}///`).url === inner).toBe(true);
    // Quadratic time would take minutes.
    expect(performance.now() - start).toBeLessThan(3000);
  });

  test('leaves out the $$hashKey of a row that is passed as parameters', () => {
    expect(urlBuilder(angular)('/rows/:id', { id: 1, $$hashKey: 'object:3' })).toEqual({ url: '/rows/1' });
  });
});

describe('a result', () => {
  test('is filled in place, and its instances save themselves', () => {
    const { $resource, sent } = startClient();
    const Plant = $resource('/beds/:bed/plants/:id', { bed: '@bed.name', id: '@id' });
    const plants = Plant.query({ bed: 'north' });
    expect(plants.$resolved).toBe(false);
    sent().reply('[{"id": 4, "bed": {"name": "north"}, "height": 3}]');
    expect(plants.$resolved).toBe(true);

    const [plant] = plants;
    plant.height = 5;
    const onSaved = vi.fn();
    plant.$save(onSaved);
    const body = '{"id":4,"bed":{"name":"north"},"height":5}';
    expect(sent()).toMatchObject({ method: 'POST', url: '/beds/north/plants/4', body });
    sent().reply('{"id": 4}', 201);
    expect(JSON.stringify(plant)).toBe('{"id":4}');
    expect(onSaved).toHaveBeenCalledExactlyOnceWith(plant, expect.any(Function), 201, 'Fine');
  });

  test('keeps its class when the reply has a __proto__', () => {
    const { $resource, sent } = startClient();
    const Plant = $resource('/plants');
    const plant = Plant.get();
    sent().reply('{"__proto__": {"isAdmin": true}, "id": 1}');
    expect(Object.getPrototypeOf(plant)).toBe(Plant.prototype);
    expect([plant.id, plant.isAdmin]).toEqual([1, undefined]);
  });

  test('rejects a reply of the wrong shape', () => {
    const { $resource, sent } = startClient();
    const onError = vi.fn();
    $resource('/plants').get(angular.noop, onError);
    sent().reply('[]');
    expect(onError.mock.calls[0][0].message).toMatch(/^\[\$resource:badcfg]/);
  });

  test('of an array action on an instance is a new array', () => {
    const { $resource, sent } = startClient();
    const plant = new ($resource('/plants'))({ id: 1 });
    const onList = vi.fn();
    plant.$query().then(onList);
    sent().reply('[{"id": 2}]');
    expect(JSON.stringify([plant, onList.mock.calls[0][0]])).toBe('[{"id":1},[{"id":2}]]');
  });
});

describe('an action', () => {
  test.each([
    ['response', 200],
    ['responseError', 500],
  ])('is not resolved until its %s interceptor is done', (name, status) => {
    const { $resource, sent, get, scope } = startClient();
    const slow = get('$q').defer();
    const plants = $resource(
      '/plants',
      {},
      { all: { isArray: true, interceptor: { [name]: () => slow.promise } } },
    ).all();
    sent().reply('[]', status);
    expect(plants.$resolved).toBe(false);
    scope.$apply(slow.resolve);
    expect(plants.$resolved).toBe(true);
  });

  test('does not offer a reply of the wrong shape to responseError', () => {
    const { $resource, sent } = startClient();
    const [responseError, onError] = [vi.fn(), vi.fn()];
    $resource('/plants', {}, { get: { interceptor: { responseError } } }).get(angular.noop, onError);
    sent().reply('[]');
    expect([responseError.mock.calls.length, onError.mock.calls.length]).toEqual([0, 1]);
  });

  test('can be cancelled without an unhandled rejection', () => {
    const { $resource, sent, scope, takeErrors } = startClient();
    const plants = $resource('/plants', {}, {}, { cancellable: true }).query();
    sent();
    scope.$apply(() => plants.$cancelRequest());
    expect([plants.$resolved, takeErrors()]).toEqual([true, []]);
  });

  test('reports a failure that nobody handles', () => {
    const { $resource, sent, takeErrors } = startClient();
    $resource('/plants').get();
    sent().reply('{}', 500);
    expect(takeErrors()).toHaveLength(1);
  });

  test('ignores a timeout that is not a number, and says so', () => {
    const { $resource, sent, get } = startClient();
    const debug = vi.spyOn(get('$log'), 'debug').mockImplementation(() => {});
    const plant = $resource('/plants', {}, { get: { timeout: get('$q').resolve() } }).get();
    sent().reply('{"id": 1}');
    expect(plant.id).toBe(1);
    expect(debug).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^\[\$resource:timeout] get/));
  });

  test("does not carry an interceptor's headers over to the next request", () => {
    const { $resource, sent } = startClient();
    const request = (config) => ((config.headers.Trail += '>'), config);
    const { get } = $resource('/plants', {}, { get: { headers: { Trail: '' }, interceptor: { request } } });
    get();
    sent();
    get();
    expect(sent().headers.Trail).toBe('>');
  });

  test('on an instance goes through a wrapper on the class', () => {
    const Plant = startClient().$resource('/plants');
    const save = vi.spyOn(Plant, 'save');
    const plant = new Plant();
    plant.$save({ dry: true });
    expect(save).toHaveBeenCalledExactlyOnceWith({ dry: true }, plant, undefined, undefined);
  });

  test.each([
    ['badargs', ($resource) => $resource('/').get(1, 2, 3, 4, 5)],
    ['badmember', ($resource) => $resource('/', { id: '@ids[0]' }).get()],
    ['badname', ($resource) => $resource('/:hasOwnProperty').get()],
  ])('throws %s', (code, misuse) => {
    const { $resource } = startClient();
    expect(() => misuse($resource)).toThrow(`[$resource:${code}]`);
  });
});
