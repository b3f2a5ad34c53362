import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

/** Sends one request to a back end that gives `reply`, and tells what went out and what came of it. */
function send(config, reply = [200, '', '']) {
  const seen = {};
  function backend(_method, url, body, done, headers) {
    Object.assign(seen, { url, body, type: headers['Content-Type'] });
    done(...reply);
  }
  const app = startApp('', { setup: (module) => module.value('$httpBackend', backend) });
  const keep = (outcome) => (seen.outcome = outcome);
  app
    .get('$http')({ method: 'POST', url: '/a', ...config })
    .then(keep, keep);
  app.set({});
  return seen;
}

const JSON_TYPE = 'application/json;charset=utf-8';

describe('params', () => {
  it.each([
    ['URLSearchParams', new URLSearchParams('b=2&a=x y&b=1'), 'a=x+y&b=2&b=1', 'a=x+y&b=2&b=1'],
    ['a Map', new Map(Object.entries({ b: [1, 2], a: null })), 'b=1&b=2', 'a=&b%5B%5D=1&b%5B%5D=2'],
    ['an object with a Set', { id: new Set([2, 1]) }, 'id=2&id=1', 'id%5B%5D=2&id%5B%5D=1'],
    ['an object with keys named like a Map’s', { get: 1, entries: 2 }, 'entries=2&get=1', 'entries=2&get=1'],
  ])('may be %s', (_kind, params, plain, likeJQuery) => {
    expect(send({ params }).url).toBe(`/a?${plain}`);
    expect(send({ params, paramSerializer: '$httpParamSerializerJQLike' }).url).toBe(`/a?${likeJQuery}`);
  });

  it.each([
    ['/a#top', '/a?q=1#top'],
    ['/a?b=2#top', '/a?b=2&q=1#top'],
    ['/a#!/route?b=2', '/a?q=1#!/route?b=2'],
  ])('go before the fragment of %s', (url, sent) => expect(send({ url, params: { q: 1 } }).url).toBe(sent));

  it('add nothing when there are none', () => expect(send({ params: new URLSearchParams() }).url).toBe('/a'));
});

describe('a body', () => {
  const own = [new FormData(), new URLSearchParams('a=1'), new ArrayBuffer(2), new DataView(new ArrayBuffer(2))];

  it.each(own)('that is %o goes as it is, with the type that the browser or the app gives it', (data) => {
    const { body, type } = send({ data });
    expect(body).toBe(data);
    expect(type).toBeUndefined();
    expect(send({ data, headers: { 'Content-Type': 'text/own' } }).type).toBe('text/own');
  });

  it('that is a typed array stays JSON while it is labelled so', () => {
    expect(send({ data: Uint8Array.of(7, 8) })).toMatchObject({ body: '{"0":7,"1":8}', type: JSON_TYPE });
  });

  it.each(['application/octet-stream', undefined])('that is a typed array goes as bytes under the type %s', (type) => {
    const data = Float32Array.of(1);
    expect(send({ data, headers: { 'Content-Type': type } }).body).toBe(data);
  });

  it('that a transform turns into FormData loses the default type', () => {
    expect(send({ data: {}, transformRequest: () => new FormData() }).type).toBeUndefined();
    expect(send({ data: {} }).type).toBe(JSON_TYPE);
  });
});

describe('a reply that claims to be JSON', () => {
  const outcomeOf = (status, text) => send({}, [status, text, 'content-type: application/json']).outcome;

  it('keeps its status and text if it is an error page', () => {
    expect(outcomeOf(503, '<h1>Down</h1>')).toMatchObject({ status: 503, data: '<h1>Down</h1>' });
    expect(outcomeOf(422, '{"field":"name"}')).toMatchObject({ status: 422, data: { field: 'name' } });
  });

  it('is an error if it is a success that cannot be read', () => {
    expect(outcomeOf(200, '<h1>Sign in</h1>').message).toContain('[$http:baddata]');
  });
});
