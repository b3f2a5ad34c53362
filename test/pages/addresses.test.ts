import { describe, test } from 'vitest';
import { expectTexts, openFiles, routedPage } from '../support/pages.ts';

describe.each([
  ['hashbang', '/#!', false],
  ['HTML5', '', true],
])('in %s mode', (_, prefix, html5) => {
  const files = {
    '/': routedPage(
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
    const page = await openFiles(files, { address: prefix + address });
    await expectTexts(page.locator('p'), path);
    await expectTexts(page.locator('main'), 'routed');
  });
});

test('typing a stray % into the address of a running app moves it there', async () => {
  const setUp = '.run(($rootScope, $location) => ($rootScope.location = $location))';
  const page = await openFiles({ '/': routedPage('<p>{{location.path()}}</p>', setUp) }, { address: '/#!/a' });
  await page.evaluate(() => (location.hash = '#!/100%'));
  await expectTexts(page.locator('p'), '/100%');
});
