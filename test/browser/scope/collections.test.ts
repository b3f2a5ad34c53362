import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { Bag, mapOf } from '../../support/collections.ts';

describe('watchers', () => {
  function watch(items, method, ...rest) {
    const [app, seen] = [startApp('', { data: { items } }), []];
    app.scope[method]('items', (now, before) => seen.push([angular.copy([...now]), [...before]]), ...rest);
    app.set({});
    seen.length = 0;
    return { change: (action) => (app.scope.$apply(() => action(items)), seen.splice(0)) };
  }

  it('$watchCollection sees members come and go, and nothing deeper', () => {
    const set = watch(new Set([NaN]), '$watchCollection');
    expect([set.change(() => {}), set.change((items) => items.add(2))]).toEqual([[], [[[NaN, 2], [NaN]]]]);
    const map = watch(mapOf({ a: { n: 1 } }), '$watchCollection');
    expect(map.change((items) => items.get('a').n++)).toEqual([]);
    expect(map.change((items) => items.set('a', 1))).toEqual([[[['a', 1]], [['a', { n: 2 }]]]]);
    expect(map.change((items) => (items.clear(), items.set('b', 1)))).toHaveLength(1);
  });

  it.each([
    ['a Map value', (item) => mapOf({ a: item })],
    ['a Map value under an object key', (item) => new Map([[{}, item]])],
    ['a Set member', (item) => new Set([item])],
  ])('a deep watch sees a change inside %s, and then settles', (_, make) => {
    const item = { n: 1 };
    const { change } = watch(make(item), '$watch', true);
    expect([change(() => {}).length, change(() => item.n++).length, change(() => {}).length]).toEqual([0, 1, 0]);
  });

  it('a deep watch settles on a collection with private state', () => {
    const [app, listener] = [
      startApp('', { data: { holder: { bag: new Bag(1), params: new URLSearchParams('a=1') } } }),
      vi.fn(),
    ];
    app.scope.$watch('holder', listener, true);
    app.set({});
    app.set({});
    expect(listener).toHaveBeenCalledOnce();
  });
});
