import { describe, expect, it } from 'vitest';
import { fitPolicy } from '../../../src/cli/try/policy.ts';
import { expectProblems, expectText, listen, open } from '../../support/pages.ts';
import { CORE, PROBE, expectGradian, hashOf, tag, tryFiles, trySite } from './support.ts';

const CDN = 'https://cdn.example/angularjs/1.8.3/angular.min.js';
const CHECKED = `integrity="${hashOf(CORE)}"`;
const policyTag = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`;

it.each([
  ["script-src 'none'", 'script-src L/__gradian__/'],
  ["script-src 'unsafe-inline'", "script-src 'unsafe-inline' L/__gradian__/"],
  ["script-src 'strict-dynamic', img-src data:", "script-src 'strict-dynamic' L/__gradian__/ 'nonce-n', img-src data:"],
  ['img-src *.shop.example; upgrade-insecure-requests', 'img-src *.shop.example L/'],
  ["font-src other.example; object-src 'none'", "font-src other.example; object-src 'none'"],
])('the policy %s becomes %s', (policy, fitted) => {
  expect(fitPolicy(policy, { origin: 'L', nonce: 'n', mirrors: [['www.shop.example', '']] })).toBe(fitted);
});

describe('a swapped script runs although its hash is', () => {
  const create = (steps) => `var s = document.createElement('script'); ${steps}; document.head.append(s);`;
  const LOADERS = [
    ['in a written tag', (source) => `document.write('<script ${CHECKED} src="${source}"><\\/script>')`],
    ['set after its address', (source) => create(`s.src = '${source}'; s.integrity = '${hashOf(CORE)}'`)],
    [
      'set before its address',
      (source) => create(`s.setAttribute('integrity', '${hashOf(CORE)}'); s.setAttribute('src', '${source}')`),
    ],
  ];

  it.each(LOADERS.flatMap(([name, load]) => [CDN, 'ng.js'].map((source) => [name, source, load(source)])))(
    '%s, and in the policy (%s)',
    async (_, __, loader) => {
      const policy = policyTag(`script-src '${hashOf(CORE)}' '${hashOf(loader)}'`);
      const { address } = await tryFiles({
        'index.html': `${policy}${PROBE}<script>${loader}</script>`,
        'ng.js': CORE,
      });
      await expectGradian(await open(address));
    },
  );

  it("in its tag, under 'strict-dynamic'", async () => {
    const page = policyTag(`script-src 'strict-dynamic' '${hashOf(CORE)}'`) + PROBE + tag('ng.js', CHECKED);
    await expectGradian(await open((await tryFiles({ 'index.html': page, 'ng.js': CORE })).address));
  });
});

it("the app's own script keeps its bytes and its check", async () => {
  const own = `document.write('Ran'); var fallback = '${CDN}';`;
  const markup = tag('own.js', `integrity="${hashOf(own)}"`);
  const { address, request } = await tryFiles({ 'index.html': markup, 'own.js': own });
  await expectText(await open(address), 'Ran');
  expect(String((await request('/')).body)).toContain(markup);
});

it("admits Gradian's styles where AngularJS's were named by their hash", async () => {
  const page = `${policyTag("style-src 'sha256-AAAA'")}${tag(CDN)}<p ng-app>{{6 * 7}}<b ng-show="false">Hidden</b>`;
  await expectGradian(await open((await tryFiles({ 'index.html': page })).address));
});

it("a header's policy lets a changed script run only if it let the original", async () => {
  const { origin } = await listen(({ headers: { host } }, response) => {
    const [own, injected] = ['Own', 'Injected'].map((word) => `document.write('${word}'); home = 'http://${host}/';`);
    const headers = { 'content-type': 'text/html', 'content-security-policy': `script-src '${hashOf(own)}'` };
    response.writeHead(200, headers).end(`<body><script>${own}</script><script>${injected}</script>`);
  });
  const trial = await trySite(origin);
  const page = await open(trial.address);
  await expectProblems(page, 'Content Security Policy', 'Policy violation');
  expect(await page.evaluate('[document.body.innerText, home]')).toEqual(['Own', `${trial.origin}/`]);
});
