import { describe, expect, test } from 'vitest';
import { expectTexts, open, scriptTags, serveFiles } from '../../support/pages.ts';

const openSite = async (files, { address = '', ...options } = {}) =>
  open((await serveFiles(files)).origin + address, options);
const pageWith = (body, setUp = '') => `<!doctype html><base href="/">
  ${scriptTags('/dist/angular.js', '/dist/angular-route.js')}
  <script>angular.module('app', ['ngRoute'])${setUp}</script><body ng-app="app">${body}`;

describe.each(['Asia/Jerusalem', 'America/Sao_Paulo', 'Australia/Lord_Howe'])('in the zone %s', (timezoneId) => {
  test("the date filter shows another zone's clock, on every hour of a year", async () => {
    const page = await openSite({ '/': pageWith(`<p>{{1458874500000 | date:'HH:mm':'UTC'}}</p>`) }, { timezoneId });
    await expectTexts(page.locator('p'), '02:55');
    const result = await page.evaluate(() => {
      const date = angular.element(document.body).injector().get('dateFilter');
      const hours = Array.from({ length: 366 * 24 }, (_, hour) => new Date(Date.UTC(2016, 0, 1, hour, 15)));
      const isWrong = (time) => date(time, 'yyyy-MM-ddTHH:mm', 'UTC') !== time.toISOString().slice(0, 16);
      return { offsets: new Set(hours.map((time) => time.getTimezoneOffset())).size, wrong: hours.filter(isWrong) };
    });
    expect(result).toEqual({ offsets: 2, wrong: [] });
  });

  test('a field in another zone takes the times that the local clock skips', async () => {
    const body = `<input type="datetime-local" ng-model="time" ng-model-options="{timezone: 'UTC'}">
      <p>{{time.toISOString()}}</p>`;
    const page = await openSite({ '/': pageWith(body) }, { timezoneId });
    for (const time of ['2016-03-25T02:55', '2016-10-16T00:30', '2016-10-02T02:15']) {
      await page.fill('input', time);
      await expectTexts(page.locator('p'), `${time}:00.000Z`);
    }
  });
});

describe.each([
  ['hashbang', '/#!', false],
  ['HTML5', '', true],
])('in %s mode', (_, prefix, html5) => {
  const files = {
    '/': pageWith(
      '<p>{{location.path()}}</p><main ng-view></main>',
      `.config(($locationProvider, $routeProvider) => {
        $locationProvider.html5Mode(${html5});
        $routeProvider.when('/:any*', {template: 'routed'});
      }).run(($rootScope, $location) => ($rootScope.location = $location))`,
    ),
  };

  test.each([
    ['/100%', '/100%'],
    ['/%E0%A4%A/é', '/%E0%A4%A/é'],
    ['/a?b=100%&%=c#100%', '/a'],
    ['//a', '/a'],
    ['///a', '/a'],
    ['/\\a', '/a'],
    ['/%2Fa', html5 ? '/%2Fa' : '//a'],
    ['/a?hasOwnProperty=1&__proto__', '/a'],
  ])('opening %s starts the app at %s', async (address, path) => {
    const page = await openSite(files, { address: prefix + address });
    await expectTexts(page.locator('p'), path);
    await expectTexts(page.locator('main'), 'routed');
  });
});

test('typing a stray % into the address of a running app moves it there', async () => {
  const setUp = '.run(($rootScope, $location) => ($rootScope.location = $location))';
  const page = await openSite({ '/': pageWith('<p>{{location.path()}}</p>', setUp) }, { address: '/#!/a' });
  await page.evaluate(() => (location.hash = '#!/100%'));
  await expectTexts(page.locator('p'), '/100%');
});

test('a header holds text, and a line break in one sends nothing', async () => {
  const { origin, requests } = await serveFiles({ '/': pageWith('') });
  const page = await open(origin);
  const send = (value) =>
    page.evaluate((note) => {
      const http = angular.element(document.body).injector().get('$http');
      const sending = http.get('/note', { headers: { 'X-Note': note } });
      return new Promise((done) =>
        sending.then(
          () => done('sent'),
          () => done('refused'),
        ),
      );
    }, value);
  expect([await send('a; b: c'), await send('a\r\nX-Added: b')]).toEqual(['sent', 'refused']);
  expect(requests.filter(({ url }) => url === '/note').map(({ headers }) => headers['x-note'])).toEqual(['a; b: c']);
});

describe('files saved another way give the same page', () => {
  const TEMPLATE = `<ul><li ng-repeat-start="row in data.rows
  | orderBy
  track by row" ng-class="{first: $first,
last: $last}" ng-attr-title="{{row}}">{{ row
 + '!' }}</li><li ng-repeat-end ng-prop-tab_index="1" ng-on-click="0"></li></ul>
<select ng-model="data.rows[0]" ng-options="row
for row
in data.rows"></select><pre>
a
b</pre><svg ng-attr-view_box="0 0 {{data.rows.length}} 1"></svg>
<!-- directive: unknown
-->`;
  const JSON_TEXT = '{\n"rows": ["b", "a"]\n}\n';

  async function render(save, saveMarkup = save) {
    const template = saveMarkup(TEMPLATE);
    const setUp = `.config(($routeProvider) => $routeProvider.otherwise({templateUrl: 'part.html'}))
      .directive('fetched', () => ({templateUrl: 'part.html'}))
      .directive('inline', () => ({template: ${JSON.stringify(template).replaceAll('<', '\\x3c')}}))
      .directive('replacing', () => ({templateUrl: 'root.html', replace: true}))
      .run(($rootScope, $http) => ['data.json', 'guarded.json', 'untyped'].forEach((url, index) =>
        $http.get(url).then(({data}) => ($rootScope[['data', 'guarded', 'untyped'][index]] = data))))`;
    const body = `<main ng-view></main><div ng-include="'part.html'"></div><div fetched></div><div inline></div>
      <div replacing></div><p>{{data.rows}} {{guarded.rows}} {{untyped.rows}}</p>`;
    const page = await openSite({
      '/': pageWith(body, setUp),
      '/part.html': template,
      '/root.html': saveMarkup(`<div>${TEMPLATE}</div>\n`),
      '/data.json': save(JSON_TEXT),
      '/guarded.json': save(`)]}',\n${JSON_TEXT}`),
      '/untyped': save(JSON_TEXT),
    });
    await expectTexts(page.locator('p'), '["b","a"] ["b","a"] ["b","a"]');
    await expect.poll(() => page.locator('li.first[title=a]').count()).toBe(5);
    return page.innerHTML('body');
  }

  const asItIs = (text) => text;
  test.each([
    ['with a byte-order mark', (text) => `\uFEFF${text}`],
    ['with CRLF line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['with upper-case attribute names', asItIs, (text) => text.replace(/\bng-[\w-]+/g, (name) => name.toUpperCase())],
  ])('%s', async (_, save, saveMarkup = save) => {
    expect(await render(save, saveMarkup)).toBe(await render(asItIs));
  });
});
