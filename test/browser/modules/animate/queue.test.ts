import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { finishAll, outcome, startAnimated, styleAt, until } from './support.ts';

const SLOW = '.slow { transition: opacity 60s linear } .slow.ng-leave-active, .dim { opacity: 0 }';
const register = (definition) => ({ setup: (module) => module.animation('.js', [() => definition]) });
const frame = () => new Promise(requestAnimationFrame);

describe('where animations run', () => {
  test('not in the first render', () => {
    const app = startAnimated(SLOW, '<p class="slow" ng-if="true"></p>');
    expect([app.find('.ng-enter'), app.$animate.enabled()]).toEqual([null, true]);
  });

  test.each([
    ['', false],
    ['ng-animate-children', true],
    ['ng-animate-children="{{1 < 2}}"', true],
    ['ng-animate-children="off"', false],
  ])('inside an entering element with [%s]: %s', async (attribute, expected) => {
    const app = startAnimated(SLOW, `<div class="slow" ng-if="on" ${attribute}><p class="slow" ng-if="on"></p></div>`);
    app.set({ on: true });
    await until(() => app.find('div.ng-enter-active'));
    expect(app.find('p').matches('.ng-enter')).toBe(expected);
  });

  test('outside the app only when pinned to it, and a loop of pins is harmless', () => {
    const app = startAnimated(SLOW);
    const [outside, other] = [0, 1].map(() => document.body.appendChild(document.createElement('p')));
    const animates = (name) => {
      app.scope.$apply(() => app.$animate.addClass(outside, name));
      return outside.matches('.ng-animate');
    };
    app.$animate.pin(outside, other);
    app.$animate.pin(other, outside);
    expect(animates('one')).toBe(false);
    app.$animate.pin(other, app.root);
    expect(animates('two')).toBe(true);
    angular.element([outside, other]).remove();
    expect(() => app.$animate.pin(outside)).toThrow(/^\[ng:areq\].*parentElement/);
  });

  test('on every element that a global classNameFilter pattern matches', () => {
    const setup = (module) => module.config(['$animateProvider', (provider) => void provider.classNameFilter(/slow/g)]);
    const app = startAnimated(SLOW, '<p class="slow" ng-repeat="n in list"></p><i ng-if="list"></i>', { setup });
    app.set({ list: [1, 2, 3] });
    expect(app.root.querySelectorAll('[data-ng-animate]').length).toBe(3);
  });
});

describe('requests that meet', () => {
  test('cancelling jumps to the end state and rejects', async () => {
    const app = startAnimated(SLOW, '<p class="slow"></p>');
    const runner = app.scope.$apply(() => app.$animate.leave(app.find('p')));
    const done = outcome(runner);
    await styleAt(app.find('p'), 0.5);
    app.$animate.cancel(runner);
    expect([app.find('p'), await done]).toEqual([null, false]);
  });

  test('a class added just before a move is kept, and its runner finishes', async () => {
    const app = startAnimated('', '<p></p>');
    const done = outcome(app.$animate.addClass(app.find('p'), 'kept'));
    app.scope.$apply(() => app.$animate.move(app.find('p'), app.root));
    expect([await done, app.find('p').className]).toEqual([true, 'kept']);
  });

  test('a class change reaches every element of a range', async () => {
    const app = startAnimated('', '<p ng-hide-start="on"></p><p ng-hide-end></p>');
    app.set({ on: true });
    await app.idle();
    expect(app.root.querySelectorAll('.ng-hide').length).toBe(2);
  });

  test('any run of changes ends with the classes last asked for, and finishes every runner', async () => {
    const app = startAnimated('.box { transition: opacity 10ms } .a { opacity: 0.5 }', '', {
      setup: (module) =>
        module.animation('.c', [() => ({ beforeAddClass: (_element, _name, done) => void setTimeout(done) })]),
    });
    const step = fc.oneof(
      {
        weight: 2,
        arbitrary: fc.tuple(
          fc.constantFrom('addClass', 'removeClass', 'addClass', 'removeClass', 'move'),
          fc.constantFrom(0, 1),
          fc.constantFrom('a', 'b', 'c'),
        ),
      },
      { weight: 1, arbitrary: fc.constantFrom(['digest'], ['digest'], ['frame'], ['toggle']) },
    );

    const play = async (steps) => {
      const outer = app.root.appendChild(document.createElement('div'));
      outer.innerHTML = '<div class="box"><div class="box"></div></div>';
      const nodes = [...outer.querySelectorAll('.box')];
      const wanted = nodes.map(() => new Set(['box']));
      const outcomes = [];
      for (const [action, index, name] of steps) {
        if (action === 'digest') app.scope.$digest();
        else if (action === 'frame') await frame();
        else if (action === 'toggle') app.$animate.enabled(outer, !app.$animate.enabled(outer));
        else if (action === 'move') outcomes.push(outcome(app.$animate.move(nodes[index], nodes[index].parentNode)));
        else {
          outcomes.push(outcome(app.$animate[action](nodes[index], name)));
          wanted[index][action === 'addClass' ? 'add' : 'delete'](name);
        }
      }
      app.scope.$digest();
      await Promise.all(outcomes);
      await until(() => !outer.querySelector('[data-ng-animate]'));
      expect(nodes.map((node) => new Set(node.classList))).toEqual(wanted);
      expect(nodes.map((node) => node.style.cssText)).toEqual(['', '']);
    };
    // Several scripts at once, which share their frames.
    const scripts = fc.array(fc.array(step, { maxLength: 16, size: 'max' }), { minLength: 20, maxLength: 20 });
    await fc.assert(
      fc.asyncProperty(scripts, async (all) => void (await Promise.all(all.map(play)))),
      { seed: 1, numRuns: 10, endOnFailure: true },
    );
  }, 30_000);
});

describe('listeners', () => {
  test('hear a descendant start and close, even once it has left', async () => {
    const app = startAnimated(SLOW, '<p class="slow"></p>');
    const node = app.find('p');
    const heard = [];
    app.$animate.on('leave', app.root, (element, phase) => heard.push([phase, element[0].isConnected]));
    app.scope.$apply(() => app.$animate.leave(node));
    await styleAt(node, 0.5);
    finishAll(node);
    await until(() => heard.length === 2);
    expect(heard).toEqual([
      ['start', true],
      ['close', false],
    ]);
  });
});

describe('JavaScript animations', () => {
  test('take the place of CSS, and hold the element until they are done', async () => {
    const leave = vi.fn();
    const app = startAnimated(SLOW, '<p class="js slow constructor"></p>', register({ leave }));
    const done = outcome(app.scope.$apply(() => app.$animate.leave(app.find('p'))));
    await frame();
    expect(app.find('p').matches('.ng-animate:not(.ng-leave)')).toBe(true);
    leave.mock.calls[0][1]();
    expect([await done, app.find('p')]).toEqual([true, null]);
  });

  test('are told of a cancellation once', () => {
    const cleanUp = vi.fn();
    const app = startAnimated('', '<p class="js"></p>', register({ addClass: () => cleanUp }));
    const runner = app.scope.$apply(() => app.$animate.addClass(app.find('p'), 'on'));
    runner.cancel();
    runner.cancel();
    expect(cleanUp.mock.calls).toEqual([[true]]);
  });

  test('may return an $animateCss animator, which ends with them', async () => {
    const factory = ($animateCss) => ({ enter: (element) => $animateCss(element, { addClass: 'dim', duration: 60 }) });
    const app = startAnimated(SLOW, '', { setup: (module) => module.animation('.js', ['$animateCss', factory]) });
    const element = angular.element('<p class="js"></p>');
    const runner = app.scope.$apply(() => app.$animate.enter(element, app.root));
    expect((await styleAt(element[0], 0.5)).opacity).toBe('0.5');
    runner.end();
    expect([element[0].className, element[0].style.cssText]).toEqual(['js dim', '']);
  });

  test('that throw are reported, and strand no element', () => {
    const leave = () => {
      throw new Error('broken');
    };
    const options = { ...register({ leave }), data: { list: [1, 2] } };
    const app = startAnimated('', '<p class="js" ng-repeat="n in list"></p>', options);
    app.set({ list: [] });
    expect([app.find('p'), app.takeErrors()]).toEqual([null, ['broken', 'broken']]);
  });
});

test('ng-animate-swap shows the old and the new content together until the old has left', async () => {
  const app = startAnimated(SLOW, '<p class="slow" ng-animate-swap="n">{{n}}</p>', { data: { n: 0 } });
  app.set({ n: 1 });
  expect([app.texts('.ng-leave'), app.texts('.ng-enter')]).toEqual([['0'], ['1']]);
  await styleAt(app.find('.ng-leave'), 0.5);
  finishAll(app.root);
  await until(() => app.text() === '1');
});

test.each([
  [undefined, [], true],
  ['skip', ['b'], false],
  ['cancel', ['a'], false],
])("an app's rule to %s settles a clash", (verdict, classes, sharesRunner) => {
  const asked = [];
  const rule = (later, current) => asked.push([later.addClass, current.addClass]);
  const setup = (module) => module.config(['$$animateQueueProvider', ({ rules }) => void rules[verdict]?.push(rule)]);
  const { $animate, wrap } = startAnimated('', '<p></p>', { setup });
  const runners = ['a', 'b'].map((name) => $animate.addClass(wrap('p'), name));
  // What is skipped or cancelled ends at once, and the rest waits for the digest.
  expect([...wrap('p')[0].classList]).toEqual(classes);
  expect([runners[0] === runners[1], asked]).toEqual([sharesRunner, verdict ? [['b', 'a']] : []]);
});
