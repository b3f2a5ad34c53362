import { once } from 'node:events';
import { text as readAll } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { cookieForBrowser } from '../../../src/cli/try/translation.ts';
import { attempt } from '../../package/support/shell.ts';
import { expectText, listen, open } from '../../support/pages.ts';
import { COMMAND, CORE, PROBE, expectGradian, hashOf, tag, tryFiles, trySite } from './support.ts';

const HTML = { 'content-type': 'text/html' };

/** Serves `page(origin)`, AngularJS at /bundles/ng, and at /echo what it was sent. */
const siteWith = (page, pack = (bytes) => [bytes, {}]) =>
  listen(async (request, response) => {
    const { url, headers } = request;
    if (url.startsWith('/echo')) return response.end(JSON.stringify({ url, ...headers, body: await readAll(request) }));
    const isScript = url.startsWith('/bundles/ng');
    const [body, packing] = pack(isScript ? CORE : page(`http://${headers.host}`));
    response.writeHead(200, { ...(isScript ? {} : HTML), ...packing, etag: '"1"' }).end(body);
  });

describe('gradian try <address>', () => {
  it.each([
    ['identity', Buffer.from],
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('swaps in a rendered page sent as %s, and relays its errors', async (encoding, pack) => {
    const page = `${tag('/bundles/ng?v=3', `integrity="${hashOf(CORE)}"`)}${PROBE}`;
    const { origin } = await siteWith(
      () => page,
      (text) => [pack(text), { 'content-encoding': encoding }],
    );
    const trial = await trySite(`${origin}/shop/orders?page=2`);
    expect(trial.address).toBe(`${trial.origin}/shop/orders?page=2`);
    const opened = await open(trial.address);
    await expectGradian(opened);
    await opened.evaluate("dispatchEvent(new ErrorEvent('error', { message: 'Out of tea' }))");
    await trial.expectOutput('error    Out of tea');
    const { headers } = await trial.request('/');
    expect([headers['cache-control'], headers.etag]).toEqual(['no-store', undefined]);
  });

  it('keeps the browser here when the site names itself, and changes no text', async () => {
    const page = (origin) => `<base href="${origin}/">${tag(`${origin}/bundles/ng`)}<a href=${origin}/cart></a>
      <input value="${origin}/"><script>api = ${JSON.stringify(origin).replaceAll('/', '\\/')}; hint = 'See ${origin}'</script>${PROBE}`;
    const { origin } = await siteWith(page);
    const trial = await trySite(origin);
    const opened = await open(trial.address);
    await expectGradian(opened);
    const seen = await opened.evaluate("[document.links[0].href, api, hint, document.querySelector('input').value]");
    expect(seen).toEqual([`${trial.origin}/cart`, trial.origin, `See ${origin}`, `${origin}/`]);
    // As a link in the site's data would be followed.
    expect(await opened.evaluate((link) => fetch(link).then(({ url }) => url), `${origin}/echo`)).toBe(
      `${trial.origin}/echo`,
    );
  });

  it('never lets the site save the local address', async () => {
    const { origin } = await siteWith(() => '');
    const trial = await trySite(origin);
    const query = (base) => `/echo?back=${encodeURIComponent(`${base}/cart`)}`;
    const request = {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: `["é","${trial.origin}/a"]`,
    };
    const seen = await (await fetch(trial.origin + query(trial.origin), request)).json();
    expect(seen).toMatchObject({ url: query(origin), body: `["é","${origin}/a"]` });
  });

  it("leaves the app's data alone, even if it is labelled as HTML", async () => {
    const data = (origin) => JSON.stringify({ note: `<script src="${origin}/a.js"></script>` });
    const { origin } = await siteWith(data);
    const { request } = await trySite(origin);
    expect(String((await request('/', { 'sec-fetch-dest': 'empty' })).body)).toBe(data(origin));
  });

  it("keeps the encoding in the site's header", async () => {
    const { origin } = await siteWith(
      () => '<script></script>\xf7\xe0\xe9',
      (text) => [Buffer.from(text, 'latin1'), { 'content-type': 'text/html; charset=windows-1251' }],
    );
    await expectText(await open((await trySite(origin)).address), 'чай');
  });

  it('streams events, and drops the request when the browser does', async () => {
    const { origin, server } = await listen(({ url }, response) =>
      url === '/events'
        ? response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
        : response.end(),
    );
    const trial = await trySite(origin);
    const asked = once(server, 'request');
    const reader = (await fetch(`${trial.origin}/events`)).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n');
    const closed = once((await asked)[1], 'close');
    await reader.cancel();
    await closed;
  });

  it.each([
    ['does not answer', (request) => request.socket.destroy(), /did not answer .* Start the site/],
    [
      'has moved to TLS',
      (_, response) => response.writeHead(301, { location: 'https://127.0.0.1/' }).end(),
      /Run: gradian try https:\/\/127\.0\.0\.1\//,
    ],
  ])('says what to do about a site that %s', async (_, handler, message) => {
    const { origin } = await listen(handler);
    const { code, stderr } = await attempt('.', [process.execPath, COMMAND, 'try', origin, '--port', '0']);
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

describe('AngularJS on another host', () => {
  it('is named, with the option that swaps it', async () => {
    const source = 'https://static.example/app.js';
    const { address, expectOutput } = await tryFiles({ 'index.html': tag(source) + PROBE });
    await open(address, { prepare: (page) => page.route(source, (route) => route.fulfill({ body: CORE })) });
    await expectOutput(
      /not on Gradian. It is in https:\/\/static.example\/app.js.*--assets https:\/\/static.example\n/,
    );
  });

  it("comes through --assets, but the host's styles do not", async () => {
    const styles = '<link rel="stylesheet" href="http://127.0.0.1:1/app.css">';
    const { request } = await tryFiles({ 'index.html': styles }, '--assets', 'http://127.0.0.1:1');
    expect(String((await request('/')).body)).toBe(styles);
  });

  it('is swapped with --assets, and that host gets no credentials', async () => {
    const assets = await siteWith(() => '');
    const trial = await tryFiles(
      { 'index.html': tag(`${assets.origin}/bundles/ng`) + PROBE },
      '--assets',
      assets.origin,
    );
    await expectGradian(await open(trial.address));
    const { body } = await trial.request(`/__gradian__/assets/127.0.0.1:${assets.port}/echo`, { cookie: 'id=7' });
    expect(JSON.parse(body)).toMatchObject({ url: '/echo' });
    expect(JSON.parse(body).cookie).toBeUndefined();
    expect((await trial.request('/__gradian__/assets/127.0.0.1:1/echo')).status).toBe(404);
  });
});

describe('the back end', () => {
  it("sees its own name in Origin and Referer, but another site's as it is", async () => {
    const { origin } = await siteWith(() => '');
    const trial = await tryFiles({ 'index.html': '' }, '--proxy', origin);
    const seen = async (from) =>
      JSON.parse((await trial.request('/echo', { origin: from, referer: `${from}/a?b` })).body);
    expect(await seen(trial.origin)).toMatchObject({ origin, referer: `${origin}/a?b` });
    expect(await seen('https://other.example')).toMatchObject({ origin: 'https://other.example' });
  });

  it("sees its own name in a WebSocket's Origin", async () => {
    const { origin, server } = await siteWith(() => '');
    const trial = await tryFiles({ 'index.html': '' }, '--proxy', origin);
    server.on('upgrade', ({ headers }, socket) => socket.end(`HTTP/1.1 403 No\r\nseen: ${headers.origin}\r\n\r\n`));
    const { headers } = await trial.request('/feed', {
      connection: 'upgrade',
      upgrade: 'websocket',
      origin: trial.origin,
    });
    expect(headers.seen).toBe(origin);
  });

  it('gets back a cookie that it set for its own path', async () => {
    const { origin } = await listen(({ headers }, response) =>
      response.writeHead(200, { 'set-cookie': 'id=7; Path=/api; Secure' }).end(headers.cookie),
    );
    const twice =
      "fetch('/login').then(() => fetch('/me')).then((reply) => reply.text()).then((text) => document.body.append(text))";
    const { address } = await tryFiles({ 'index.html': `<body><script>${twice}</script>` }, '--proxy', `${origin}/api`);
    await expectText(await open(address), 'id=7');
  });

  it.each([
    ['a=1; Domain=.shop.example; Path=/admin; Secure; HttpOnly', 'a=1; Path=/admin; HttpOnly'],
    ['__Host-a=1; Secure; Path=/', '__Host-a=1; Secure; Path=/'],
    ['a=1; SameSite=None; Secure', 'a=1; SameSite=None; Secure'],
  ])('sets the cookie %s as %s', (cookie, fitted) => expect(cookieForBrowser(cookie, false)).toBe(fitted));
});
