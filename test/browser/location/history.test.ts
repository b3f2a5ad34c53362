import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { server } from 'vitest/browser';
import { startConfigured } from '../../support/security.ts';
import { until } from '../../support/setups.ts';

describe.each([
  ['hashbang', false, '#!'],
  ['HTML5', { enabled: true, requireBase: false }, ''],
])('in %s mode', (_mode, html5, prefix) => {
  function start() {
    const { href } = location;
    history.replaceState(null, '', `${prefix}/first`);
    const app = startConfigured('', ['$locationProvider'], (provider) => provider.html5Mode(html5));
    onTestFinished(() => history.replaceState(null, '', href));
    const place = app.get('$location');
    app.set({});
    /** As a link from outside the app, or the address bar, does. */
    function arrive(url) {
      history.pushState(null, '', prefix + url);
      dispatchEvent(new PopStateEvent('popstate'));
    }
    return { ...app, place, arrive };
  }

  // In WebKit, the frame's first Back goes past the entry that `start` wrote.
  it.skipIf(server.browser === 'webkit').each([
    ['/second?t=a%3Ab', '/second?t=a:b'],
    ['/second?q=a+b', '/second?q=a%20b'],
    ['/%7Esecond', '/~second'],
  ])('Back leaves %s, which the app respells', async (given, respelled) => {
    const { place, arrive } = start();
    arrive(given);
    await until(() => location.href.endsWith(respelled));
    history.back();
    await until(() => place.url() !== respelled);
    expect(place.url()).toBe('/first');
    history.forward();
    await until(() => place.url() !== '/first');
    expect(place.url()).toBe(respelled);
  });

  it("the app's next move after a respelling still gets an entry of its own", async () => {
    const { place, arrive, scope } = start();
    arrive('/second?t=a%3Ab');
    scope.$apply(() => place.url('/third'));
    history.back();
    await until(() => place.url() !== '/third');
    expect(place.url()).toBe('/second?t=a:b');
  });

  it('a move of the app to where it once was gets an entry of its own', () => {
    const { place, arrive, scope } = start();
    arrive('/second');
    const replace = vi.spyOn(history, 'replaceState');
    for (const url of ['/third', '/second']) scope.$apply(() => place.url(url));
    expect([location.href.endsWith('/second'), replace.mock.calls]).toEqual([true, []]);
  });
});
