import { describe, expect, it } from 'vitest';
import { expectText, listen, open } from '../../support/pages.ts';
import { CORE, PROBE, coreAs, expectGradian, tag, tryFiles } from './support.ts';

const APP = { 'index.html': `<base href="/">${tag('ng.js')}The app`, 'ng.js': CORE };
const AS_PAGE = { accept: 'text/html' };

/** `routes` maps a path to a status, headers and a body. */
async function withBackEnd(routes, files = APP) {
  const { origin } = await listen(({ url }, response) => {
    const [status, headers, body] = routes[url] ?? [404];
    response.writeHead(status, headers).end(body);
  });
  return tryFiles(files, '--proxy', origin);
}

describe('under a <base>', () => {
  it.each([
    ['a redirect to sign in', 302, { location: 'https://sso.example/' }],
    ['a download', 200, { 'content-type': 'text/csv' }],
    ['a challenge', 401, { 'www-authenticate': 'Basic realm="shop"' }],
  ])('%s comes from the back end', async (_, status, headers) => {
    const { request } = await withBackEnd({ '/go': [status, headers, 'Server'] });
    expect(await request('/go', AS_PAGE)).toMatchObject({ status, headers, body: Buffer.from('Server') });
  });

  it.each([404, 401, 406])("a deep link that the back end declines with %i gets the app's page", async (status) => {
    const { request } = await withBackEnd({ '/orders/7': [status] });
    expect(String((await request('/orders/7', AS_PAGE)).body)).toContain('The app');
    expect((await request('/orders/7')).status).toBe(status);
  });

  it("a deep link gets the app's page while the back end is down", async () => {
    const { origin } = await listen((request) => request.socket.destroy());
    const { request } = await tryFiles(APP, '--proxy', origin);
    expect(String((await request('/orders/7', AS_PAGE)).body)).toContain('The app');
  });
});

describe('the folder never shows', () => {
  const SECRETS = { '.well-known/keys': 'secret', 'list.php': 'secret', 'Page.ASPX': 'secret' };
  const PATHS = ['/.well-known/keys', '/list.php', '/list.php/', '/list.ph%70', '/Page.ASPX'];

  it('a dotfile or a server-side script, which the back end gets instead', async () => {
    const routes = Object.fromEntries(PATHS.map((path) => [path, [200, {}, 'Server']]));
    const { request } = await withBackEnd(routes, { ...APP, ...SECRETS });
    for (const path of PATHS) expect(String((await request(path, AS_PAGE)).body), path).toBe('Server');
  });

  it('them without a back end either', async () => {
    const { request, expectOutput } = await tryFiles({ ...APP, ...SECRETS });
    for (const path of PATHS) expect((await request(path, AS_PAGE)).status, path).toBe(404);
    await expectOutput('GET /list.php is for a server to run. Name that server with --proxy.');
  });
});

describe('a script that the folder lacks', () => {
  const files = { 'index.html': tag('lib/angular.js') + PROBE };

  it('is read from the back end, which tells its release', async () => {
    const { address, output } = await withBackEnd({ '/lib/angular.js': [200, {}, coreAs('1.5.8')] }, files);
    await expectGradian(await open(address));
    expect(output()).toContain('lib/angular.js (1.5.8)');
  });

  it.each([
    ['has none', [404]],
    ['answers with a page', [200, { 'content-type': 'text/html' }, '<p>']],
  ])('is supplied if the back end %s', async (_, answer) => {
    await expectGradian(await open((await withBackEnd({ '/lib/angular.js': answer }, files)).address));
  });
});

it('opens the back end when the folder has only scripts and templates', async () => {
  const page = [200, { 'content-type': 'text/html' }, tag('ng.js') + PROBE];
  const { address } = await withBackEnd({ '/': page }, { 'ng.js': CORE, 'row.html': '<tr>' });
  await expectGradian(await open(address));
});

it.each([
  ['an ASCII page', '', 'caf\xe9', 'café'],
  ['a page that names its encoding', '<meta charset="windows-1251">', '\xf7\xe0\xe9', 'чай'],
])('a script inherits the encoding of %s', async (_, meta, bytes, text) => {
  const { address } = await tryFiles({
    'index.html': `${meta}<body>${tag('old.js')}${tag('new.js')}`,
    'old.js': Buffer.from(`document.write('${bytes}');`, 'latin1'),
    'new.js': "document.write(' thé');",
  });
  await expectText(await open(address), `${text} thé`);
});
