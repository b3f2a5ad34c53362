import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { expectText, listen, open } from '../support/pages.ts';
import { makeApp, startTry } from './support/command.ts';

const SCRIPT = '<script src="https://cdn.example/angularjs/1.8.3/angular.js"></script>';
const plainApp = (files = {}) => makeApp({ 'index.html': `<html ng-app>${SCRIPT}`, ...files });
const AS_PAGE = { accept: 'text/html' };

describe('gradian try serves', () => {
  it('nothing outside the folder, and no dotfiles', async () => {
    const folder = plainApp({
      '../beside.txt': 'secret',
      '../app2/a.js': 'secret',
      '.env': 'secret',
      '.git/a.js': 'secret',
      'a.txt': 'open',
    });
    const links = { 'out.txt': '../beside.txt', up: '..', 'env.txt': '.env', 'in.txt': 'a.txt' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
    const { request } = await startTry(folder);

    const outside = ['/../beside.txt', '/%2e%2e/beside.txt', '/..%2fbeside.txt', '/..%5cbeside.txt', '/..%2fapp2/a.js'];
    const hidden = ['/.env', '/%2eenv', '/.git/a.js', '/env.txt', '/out.txt', '/up/beside.txt', '/up/app2/a.js'];
    for (const path of [...outside, ...hidden, '/a.txt%00', '/%', '/__gradian__/cdn/package.json']) {
      const { status, body } = await request(path);
      expect([path, status, body.includes('secret')]).toEqual([path, 404, false]);
    }
    expect(String((await request('/in.txt')).body)).toBe('open');
  });

  it('only those who call it by a loopback name, and hears only its own pages', async () => {
    const { request, origin, output, expectOutput } = await startTry(plainApp());
    expect((await request('/', { host: 'shop.example' })).status).toBe(403);
    expect((await request('/', { host: 'localhost:8080' })).status).toBe(200);

    const post = async (from, body) =>
      (await fetch(`${origin}/__gradian__/messages`, { method: 'POST', headers: { origin: from }, body })).status;
    expect(await post('https://shop.example', '{"level": "error", "text": "Forged"}')).toBe(403);
    expect(await post(origin, 'null')).toBe(400);
    expect(await post(origin, '{"level": "error", "text": "Real"}')).toBe(204);
    await expectOutput('Real');
    expect(output()).not.toContain('Forged');
  });

  it('binary files, subfolders and deep links', async () => {
    const image = Buffer.from([0x89, 0x50, 0, 0xff]);
    const folder = plainApp({ 'é 100%.png': image, 'admin/index.html': '<base href="/admin/">Admin' });
    const { request, origin } = await startTry(folder);
    expect(await request('/%C3%A9%20100%25.png')).toMatchObject({
      body: image,
      headers: { 'content-type': 'image/png' },
    });
    expect((await request('/admin?a=1')).headers.location).toBe(`${origin}/admin/?a=1`);
    expect(String((await request('/admin/users/7', AS_PAGE)).body)).toContain('Admin');
    expect((await request('/admin/users/7')).status).toBe(404);
    expect((await request('/users/7', AS_PAGE)).status).toBe(404);
  });

  it('an app whose page is in a subfolder', async () => {
    const { address, origin } = await startTry(makeApp({ 'about.html': 'About', 'src/index.html': SCRIPT }));
    expect(address).toBe(`${origin}/src/`);
  });
});

describe('a page keeps its encoding:', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

  it.each([
    ['UTF-8', '', (text) => Buffer.from(text)],
    ['UTF-8', '\ufeff', (text) => Buffer.from(text)],
    ['UTF-16LE', '\ufeff', utf16],
    ['UTF-16LE', '', utf16],
    ['UTF-16BE', '\ufeff', (text) => utf16(text).swap16()],
    ['windows-1252', '', windows1252],
    ['windows-1252', '<meta charset="iso-8859-1">', windows1252],
    ['ISO-8859-15', '<meta charset="iso-8859-15">', (text) => Buffer.from(text.replaceAll('€', '\xa4'), 'latin1')],
  ])('%s, marked by %j', async (charset, mark, encode) => {
    const body = `<body ng-app="app">Café {{'5 €'}} <span ng-include="'part.html'"></span> {{word}}</body>`;
    const { address, request } = await startTry(
      makeApp({
        'index.html': encode(`${mark}<html>${SCRIPT}<script src="é.js"></script>${body}`),
        'part.html': encode(`${mark}<i>naïve</i>`),
        'é.js': encode("angular.module('app', []).run(($rootScope) => { $rootScope.word = 'Größe'; });"),
      }),
    );
    const page = await open(address);
    await expectText(page, 'Café 5 € naïve Größe');
    expect(await page.evaluate('document.characterSet')).toBe(charset);
    expect((await request('/')).body.includes(encode(body))).toBe(true);
  });
});

describe('--proxy', () => {
  const echo = () =>
    listen(async (request, response) => {
      const { method, url, headers } = request;
      if (url === '/login') {
        const location = `http://${headers.host}/home`;
        return response.writeHead(302, { location, 'set-cookie': 'id=7; Domain=shop.example' }).end();
      }
      response.writeHead(201).end(`${method} ${url} ${await readAll(request)}`);
    });

  it('passes on what the folder lacks, and nothing that it has', async () => {
    const { origin } = await startTry(plainApp({ 'a.txt': 'local' }), '--proxy', (await echo()).origin);
    const reply = await fetch(`${origin}/api/items?page=2`, { method: 'POST', body: 'tea' });
    expect([reply.status, await reply.text()]).toEqual([201, 'POST /api/items?page=2 tea']);
    expect(await (await fetch(`${origin}/a.txt`)).text()).toBe('local');

    const { headers } = await fetch(`${origin}/login`, { redirect: 'manual' });
    expect([headers.get('location'), headers.get('set-cookie')]).toEqual([`${origin}/home`, 'id=7']);
  });

  it("puts the back end's path in front, unless it is there", async () => {
    const { request } = await startTry(plainApp(), '--proxy', `${(await echo()).origin}/api`);
    for (const path of ['/items', '/api/items']) expect(String((await request(path)).body)).toBe('GET /api/items ');
  });

  it('passes on WebSockets', async () => {
    const { server, origin } = await echo();
    server.on('upgrade', ({ headers }, socket) => {
      const key = `${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
      const accept = createHash('sha1').update(key).digest('base64');
      socket.write(
        `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
      );
      socket.on('error', () => {}).end(Buffer.from('\x81\x04Live', 'latin1'));
    });
    const client = 'new WebSocket(`ws://${location.host}/feed`).onmessage = ({ data }) => document.body.append(data)';
    const { address } = await startTry(
      makeApp({ 'index.html': `<body><script>${client}</script>` }),
      '--proxy',
      origin,
    );
    await expectText(await open(address), 'Live');
  });

  it('says when the back end does not answer, and goes on', async () => {
    const { origin } = await listen((request) => request.socket.destroy());
    const { request, expectOutput } = await startTry(plainApp(), '--proxy', origin);
    expect((await request('/api/items')).status).toBe(502);
    await expectOutput(`GET /api/items: ${origin} did not answer`);
    expect((await request('/')).status).toBe(200);
  });

  it('is suggested when an API call finds nothing', async () => {
    const { request, expectOutput } = await startTry(plainApp());
    expect((await request('/api/items')).status).toBe(404);
    await expectOutput(/GET \/api\/items is not in the folder.*--proxy/);
  });
});
