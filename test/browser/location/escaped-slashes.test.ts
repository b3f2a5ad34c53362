import { describe, expect, it } from 'vitest';
import { startAt } from '../../support/address-bar.ts';

describe.each([
  ['hashbang', false, 'http://app.test/#!'],
  ['HTML5', true, 'http://app.test'],
])('with keepEscapedSlashes, in %s mode', (_mode, html5, origin) => {
  const start = (path, html) =>
    startAt(origin + path, (provider) => provider.html5Mode(html5).keepEscapedSlashes(true), html);

  it.each([
    ['/part/3%2F4', '/part/3%2F4'],
    ['/part/3%252F4', '/part/3%252F4'],
    ['/a%20b/%C3%A9%2F', '/a b/é%2F'],
    ['/a/..%2F..%2Fb', '/a/..%2F..%2Fb'],
  ])('%s stays in the address bar, whoever goes there', (url, path) => {
    const ways = [(app) => app.visit(origin + url), (app) => app.place.url(url), (app) => app.place.path(path)];
    for (const [first, go] of [[url, () => {}], ...ways.map((way) => ['/home', way])]) {
      const app = start(first);
      go(app);
      app.set({});
      expect([app.place.path(), app.address()]).toEqual([path, origin + url]);
    }
  });

  it('a link, a lower-case escape and a change of the search keep the slash escaped', () => {
    const app = start('/home', `<a href="${origin}/3%2f4">part</a>`);
    app.find('a').click();
    app.scope.$apply(() => app.place.search('q', 1));
    expect(app.address()).toBe(`${origin}/3%2F4?q=1`);
  });
});

it('without it, an escaped slash in a hashbang address is a separator', () => {
  const app = startAt('http://app.test/#!/part/3%2F4', () => {});
  expect([app.place.path(), app.address()]).toEqual(['/part/3/4', 'http://app.test/#!/part/3/4']);
});
