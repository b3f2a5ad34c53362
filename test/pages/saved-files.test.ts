import { describe, expect, test } from 'vitest';
import { expectTexts, openFiles, routedPage } from '../support/pages.ts';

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
    const page = await openFiles({
      '/': routedPage(body, setUp),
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
