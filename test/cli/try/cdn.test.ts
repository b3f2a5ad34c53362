import { expect, it } from 'vitest';
import { copyAt, redirectFromCdn } from '../../../src/cli/try/cdn.ts';
import { expectProblems, open } from '../../support/pages.ts';
import { PROBE, expectGradian, tag, tryFiles } from './support.ts';

it.each([
  ['cdn.example/angularjs/1.4.8/angular.min.js', { name: 'angular', version: '1.4.8' }],
  ['unpkg.com/angular-route@%5E1.5', { name: 'angular-route', version: '1.5' }],
  ['unpkg.com/angular', { name: 'angular', version: undefined }],
  ['unpkg.com/@uirouter/angularjs@1.0.30', undefined],
  ['cdn.example/raven/1.1.22/plugins/angular.js', undefined],
  ['api.example/search/angular', undefined],
])('%s is %j', (address, copy) => expect(copyAt(address)).toEqual(copy));

it.each([
  ['combine/npm/angular@1.8,npm/angular-aria@1.8', ['here/combine/npm/angular@1.8,npm/angular-aria@1.8']],
  ['combine/npm/jquery@3,npm/angular@1.8/angular.js', ['cdn/npm/jquery@3', 'here/npm/angular@1.8/angular.js']],
  [
    'g/angularjs@1.4.8(angular.min.js+angular-loader.js),lodash@4',
    ['here/g/angularjs@1.4.8(angular.min.js)', 'cdn/g/angularjs@1.4.8(angular-loader.js)', 'cdn/g/lodash@4'],
  ],
  ['combine/npm/jquery@3,npm/lodash@4', undefined],
])('the joined address %s is loaded as %j', (path, expected) => {
  const addresses = redirectFromCdn(new URL(`https://cdn.jsdelivr.net/${path}`), 'http://localhost');
  const short = (address) => address.replace(/^http:.*?\.net/, 'here').replace('https://cdn.jsdelivr.net', 'cdn');
  expect(addresses?.map(short)).toEqual(expected);
});

const MIXED = 'https://cdn.jsdelivr.net/combine/npm/angular@1.8.3,npm/other@1,npm/angular-route@1.8.3';

it.each([
  ['a tag', tag(MIXED, 'integrity="sha256-AAAA"'), []],
  ['a written tag', `<script>document.write('<script src="${MIXED}"><\\/script>')</script>`, ['parser-blocking']],
])('runs the parts of a joined address in order, from %s', async (_, markup, warnings) => {
  const { address } = await tryFiles({ 'index.html': markup + PROBE });
  const other = { contentType: 'text/javascript', body: 'sawAngular = angular.version.codeName' };
  const prepare = (page) => page.route('https://cdn.jsdelivr.net/npm/other@1', (route) => route.fulfill(other));
  const page = await open(address, { prepare });
  await expectGradian(page);
  expect(await page.evaluate("[sawAngular, angular.module('ngRoute').name]")).toEqual(['gradian', 'ngRoute']);
  await expectProblems(page, ...warnings);
});

it('redirects an import', async () => {
  const code = "import 'https://cdn.example/angularjs/1.8.3/angular.js';";
  const { address } = await tryFiles({ 'index.html': tag('main.js', 'type="module"') + PROBE, 'main.js': code });
  await expectGradian(await open(address));
});

it("leaves another library's address to the CDN", async () => {
  const loader =
    "document.head.append(Object.assign(document.createElement('script'), { src: 'https://cdn.example/a.js' }))";
  const { address } = await tryFiles({ 'index.html': `<script>${loader}</script>` });
  await expectProblems(await open(address), 'Asked for https://cdn.example/a.js', 'ERR_FAILED');
});
