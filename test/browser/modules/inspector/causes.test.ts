import { describe, expect, it } from 'vitest';
import { server } from 'vitest/browser';
import { startApp, type } from '../../../support/app.ts';
import { profileOf, record } from './support.ts';

/** WebKit's stack does not name `$apply`. */
const APPLY = server.browser === 'webkit' ? '$digest' : '$apply';

const causesIn = ({ digests }) => digests.map(({ cause }) => cause);

/** The causes until a promise of the app's has settled. */
async function causesUntil(start) {
  const recording = record();
  await new Promise((resolve) => start().finally(resolve));
  return causesIn(recording.stop());
}

describe("a digest's cause", () => {
  it('is the event and its expression, in order', () => {
    const { find } = startApp('<a ng-click="save(1)"></a><input ng-model="user.name">');
    const profile = profileOf(() => {
      find('a').click();
      type(find('input'), 'x');
    });
    expect(causesIn(profile)).toEqual(['click: save(1)', 'input: user.name']);
  });

  it('is the first event, when its handler sets off another', () => {
    const { find, scope } = startApp('<a ng-click="forward()"></a><b ng-click="inner()"></b>');
    scope.forward = () => find('b').click();
    expect(causesIn(profileOf(() => find('a').click()))).toEqual(['click: forward()']);
  });

  it('is $timeout or $interval, with the task', async () => {
    const { get } = startApp();
    expect(await causesUntil(() => get('$timeout')(function poll() {}))).toEqual(['$timeout: poll']);
    expect(await causesUntil(() => get('$timeout')())).toEqual(['$timeout']);
    const ticks = await causesUntil(() => get('$interval')(function tick() {}, 1, 2));
    expect([...new Set(ticks)]).toEqual(['$interval: tick']);
  });

  it("is a request's address", async () => {
    const { get, scope } = startApp('', {
      setup: (module) => module.value('$httpBackend', (_method, _url, _body, done) => setTimeout(done, 0, 200, '')),
    });
    const causes = await causesUntil(() => scope.$apply(() => get('$http').get('/api/cart', { params: { id: 7 } })));
    expect(causes.at(-1)).toBe('$http: /api/cart?id=7');
  });

  it('is the caller of $apply or $digest, with the event that it handles', () => {
    const { scope, root } = startApp();
    root.addEventListener('ping', function onPing() {
      scope.$apply();
    });
    const causes = causesIn(
      profileOf(function refresh() {
        scope.$digest();
        root.dispatchEvent(new Event('ping'));
      }),
    );
    expect(causes).toEqual([
      expect.stringMatching(/\$digest in refresh \(causes\.test\.ts:\d+\)$/),
      expect.stringMatching(new RegExp(String.raw`^ping: [$]${APPLY.slice(1)} in .*onPing \(causes\.test\.ts:\d+\)$`)),
    ]);
  });

  it('is $evalAsync, when a promise settles outside a digest', async () => {
    const { get } = startApp();
    expect(await causesUntil(() => get('$q').resolve())).toEqual(['$evalAsync or a promise']);
  });

  it('is not an earlier event that started nothing', () => {
    const { find, scope } = startApp('<p ng-if="true"><a ng-click="gone()"></a></p>');
    angular.inspector.describe(find('a')).scope.$destroy();
    const profile = profileOf(() => {
      find('a').click();
      scope.$apply();
    });
    expect(causesIn(profile)).toEqual([expect.stringContaining(`${APPLY} in`)]);
  });
});
