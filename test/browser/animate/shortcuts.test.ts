import { describe, expect, test, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { decorateService, recording } from '../../support/decorators.ts';

describe('changes that skip $animate', () => {
  const html = `<p ng-repeat="n in list" ng-class="{on: on}" ng-show="on">{{n}}</p>`;
  const exercise = (app) => [{ list: [1, 2], on: true }, { list: [2, 1], on: false }, { list: [] }].forEach(app.set);

  test.each(['enter', 'move', 'leave', 'addClass', 'removeClass'])('reach a spy on %s that is added late', (method) => {
    const app = startApp(html);
    const spy = vi.spyOn(app.get('$animate'), method);
    exercise(app);
    expect(spy).toHaveBeenCalled();
  });

  test('reach a spy on setClass', () => {
    const app = startApp('<input ng-model="name">');
    const spy = vi.spyOn(app.get('$animate'), 'setClass');
    app.find('input').dispatchEvent(new Event('blur'));
    expect(spy.mock.calls.map(([, added]) => added)).toEqual(['ng-touched']);
  });

  test('reach a decorated queue', () => {
    const events = new Set();
    const setup = decorateService('$$animateQueue', (queue) => ({
      ...queue,
      push: (...args) => (events.add(args[1]), queue.push(...args)),
    }));
    exercise(startApp(html, { setup }));
    expect([...events].sort()).toEqual(['addClass', 'enter', 'leave', 'move', 'removeClass']);
  });

  test('ask a decorated $$rAF for a frame', () => {
    const calls = [];
    exercise(startApp(html, { setup: recording('$$rAF', calls) }));
    expect(calls.length).toBeGreaterThan(0);
  });
});
