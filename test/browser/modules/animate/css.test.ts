import { describe, expect, test, vi } from 'vitest';
import { finishAll, outcome, startAnimated, styleAt, until } from './support.ts';

// A minute long, so only the browser's end event can close these within a test.
const FADE = `
  .fade.ng-enter, .fade.ng-leave { transition: opacity 60s linear }
  .fade.ng-enter, .fade.ng-leave-active { opacity: 0 }
  .fade.ng-enter-active { opacity: 1 }`;

describe('transitions', () => {
  test('an entering element fades in from its starting style, and is left clean', async () => {
    const app = startAnimated(FADE, '<p class="fade" ng-if="on"></p>');
    app.set({ on: true });
    const node = app.find('p');
    expect(getComputedStyle(node).opacity).toBe('0');
    expect((await styleAt(node, 0.25)).opacity).toBe('0.25');
    finishAll(node);
    await app.idle();
    expect(app.seen).toEqual(['transitionrun opacity', 'transitionend opacity']);
    expect([node.className, node.style.cssText]).toEqual(['fade ng-scope', '']);
  });

  test('a leaving element stays until its transition ends', async () => {
    const app = startAnimated(FADE, '<p class="fade" ng-if="on"></p>', { data: { on: true } });
    const node = app.find('p');
    app.set({ on: false });
    expect((await styleAt(node, 0.75)).opacity).toBe('0.25');
    expect(node.isConnected).toBe(true);
    finishAll(node);
    await until(() => !node.isConnected);
  });

  test('a short transition plays through by itself', async () => {
    const app = startAnimated('p { transition: opacity 0.2s } .dim { opacity: 0.5 }', '<p></p>');
    const runner = app.scope.$apply(() => app.$animate.addClass(app.find('p'), 'dim'));
    expect(await outcome(runner)).toBe(true);
    expect(app.seen).toContain('transitionrun opacity');
    expect(app.find('p').className).toBe('dim');
  });

  test('the starting style applies at once on an element that always has a transition', () => {
    const css = 'p { transition: opacity 60s } .ng-leave { opacity: 0.5 }';
    const app = startAnimated(css, '<p ng-repeat="n in list"></p>', { data: { list: [1, 2, 3] } });
    app.set({ list: [] });
    const opacities = [...app.root.children].map((node) => getComputedStyle(node).opacity);
    expect(opacities).toEqual(['0.5', '0.5', '0.5']);
  });

  test('ng-show keeps the element displayed while it fades out', async () => {
    const css = 'p { transition: opacity 60s linear } .ng-hide { opacity: 0 }';
    const app = startAnimated(css, '<p ng-show="on"></p>', { data: { on: true } });
    app.set({ on: false });
    const style = await styleAt(app.find('p'), 0.5);
    expect([style.opacity, style.display]).toEqual(['0.5', 'block']);
    finishAll(app.root);
    await app.idle();
    expect(style.display).toBe('none');
  });

  test('an animation that changes nothing closes without an end event', async () => {
    const app = startAnimated('.ng-leave { transition: opacity 20ms }', '<p></p>');
    expect(await outcome(app.scope.$apply(() => app.$animate.leave(app.find('p'))))).toBe(true);
    expect([app.find('p'), app.seen]).toEqual([null, []]);
  });

  test('rows wait their turn under a stagger rule', async () => {
    const css = `${FADE} .fade.ng-enter-stagger { transition-delay: 0.05s; transition-duration: 0s }`;
    const app = startAnimated(css, '<p class="fade" ng-repeat="n in list">{{n}}</p>');
    const activeAtEachStep = [];
    const observer = new MutationObserver(() => activeAtEachStep.push(app.texts('.ng-enter-active').join('')));
    observer.observe(app.root, { subtree: true, attributeFilter: ['class'] });
    app.set({ list: [1, 2, 3] });
    await until(() => app.seen.length === 3);
    observer.disconnect();
    expect([...new Set(activeAtEachStep)]).toEqual(['', '1', '12', '123']);
  });
});

describe('keyframes', () => {
  const KEYFRAMES = '@keyframes grow { from { width: 0 } to { width: 100px } } @keyframes rest {}';

  test('close when the longest of a list ends', async () => {
    const app = startAnimated(`${KEYFRAMES} .ng-leave { animation: rest 10s 4, grow 30s 2 }`, '<p></p>');
    const node = app.find('p');
    app.scope.$apply(() => app.$animate.leave(node));
    await until(() => node.matches('.ng-leave-active'));
    const [shorter, longer] = node.getAnimations();
    shorter.finish();
    await until(() => app.seen.length);
    expect(node.isConnected).toBe(true);
    longer.finish();
    await until(() => !node.isConnected);
  });

  test('pause and resume with their runner', async () => {
    const app = startAnimated(KEYFRAMES, '<p></p>');
    const runner = app.$animateCss(app.wrap('p'), { keyframeStyle: 'grow 60s', event: 'go' }).start();
    const playState = () => app.find('p').getAnimations()[0].playState;
    await until(() => app.find('.go-active'));
    runner.pause();
    expect(playState()).toBe('paused');
    runner.resume();
    expect(playState()).toBe('running');
  });
});

describe('$animateCss', () => {
  const grow = { from: { height: '0px' }, to: { height: '100px' }, duration: 60 };

  test('moves between two styles without a stylesheet', async () => {
    const app = startAnimated('', '<p></p>');
    const done = outcome(app.$animateCss(app.wrap('p'), grow).start());
    expect((await styleAt(app.find('p'), 0.5)).height).toBe('50px');
    finishAll(app.root);
    expect(await done).toBe(true);
    expect(app.find('p').style.cssText).toBe('height: 100px;');
  });

  test('gives each sibling its own duration', async () => {
    const app = startAnimated('', '<p></p><p></p>');
    const [first, second] = app.root.children;
    const done = outcome(app.$animateCss(first, grow).start());
    const quick = app.$animateCss(second, { ...grow, duration: 0.02 }).start();
    await outcome(quick);
    expect(await Promise.race([done, 'running'])).toBe('running');
  });

  test("restores the element's own inline transition", async () => {
    const app = startAnimated('', '<p style="transition: height 3s 1s"></p>');
    const runner = app.$animateCss(app.wrap('p'), grow).start();
    await until(() => app.find('p').style.height === '100px');
    runner.end();
    expect(app.find('p').style.transition).toBe('height 3s 1s');
  });

  test.each([0, 1])(
    'leaves no timing behind when number %i of two overlapping animations ends first',
    async (first) => {
      const app = startAnimated('', '<p></p>');
      const { style } = app.find('p');
      const runners = [60, 70].map((duration) => app.$animateCss(app.wrap('p'), { ...grow, duration }).start());
      await until(() => style.height === '100px');
      runners[first].end();
      expect(style.transitionDuration).toBe(first ? '60s' : '70s');
      runners[1 - first].end();
      expect(style.cssText).toBe('height: 100px;');
    },
  );

  test.each([0, 60])('cleanupStyles undoes camel-case styles, with a duration of %i', (duration) => {
    const app = startAnimated('', '<p style="margin-top: 1px"></p>');
    const options = { to: { marginTop: '9px', fontSize: '9px' }, duration, cleanupStyles: true };
    app.$animateCss(app.wrap('p'), options).start().end();
    expect(app.find('p').style.cssText).toBe('margin-top: 1px;');
  });
});

describe('anchors', () => {
  const css = `
    .view { position: absolute; top: 0; left: 0 }
    b { display: block; width: 10px; height: 10px }
    .view b { position: absolute; top: 2000px; left: 0 }
    .view b.far { left: 200px }
    .ng-anchor-in { transition: all 60s linear }`;
  const html = `
    <div class="view" ng-if="!far"><b ng-animate-ref="photo"></b></div>
    <div class="view" ng-if="far"><b class="far" ng-animate-ref="photo"></b></div>
    <div style="height: 5000px"></div>`;

  test.each([0, 1500])('a stand-in flies between the two places, with the page scrolled by %i', async (scroll) => {
    const app = startAnimated(css, html);
    scrollTo(0, scroll);
    app.set({ far: true });
    const style = await styleAt(app.find('.ng-anchor'), 0.5);
    expect([style.left, style.top]).toEqual(['100px', '2000px']);
    expect(getComputedStyle(app.find('.view .far')).visibility).toBe('hidden');
    finishAll(app.root);
    await app.idle();
    expect([...app.root.querySelectorAll('b')].map((node) => node.className)).toEqual(['far']);
  });

  test('removing the destination in mid-flight removes the stand-in', async () => {
    const app = startAnimated(css, html);
    app.set({ far: true });
    await styleAt(app.find('.ng-anchor'), 0.5);
    app.wrap('.view .far').parent().remove();
    expect(app.find('b')).toBe(null);
  });
});

test('a long list that nothing animates costs one style lookup, and is final when the digest ends', () => {
  const app = startAnimated('', '<p ng-repeat="n in list"></p>');
  const lookup = vi.spyOn(window, 'getComputedStyle');
  app.set({ list: Array.from({ length: 1000 }, (_, n) => n) });
  expect([app.root.children.length, app.find('.ng-animate'), lookup.mock.calls.length]).toEqual([1000, null, 1]);
  app.set({ list: [] });
  expect([app.root.children.length, lookup.mock.calls.length]).toEqual([0, 2]);
});

test('rows with ng-class that nothing animates do not each wait for a frame', () => {
  const app = startAnimated('', '<p ng-repeat="n in list" ng-class="{ on: true }"></p>');
  app.set({ list: [1, 2, 3, 4] });
  expect(['.on', '.ng-animate'].map((selector) => app.root.querySelectorAll(selector).length)).toEqual([4, 1]);
});
