import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup } from './setups.ts';

const mapOf = (object) => new Map(Object.entries(object));
class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  add(item) {
    this.#items.push(item);
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}

inEachSetup(() => {
  it.each([() => new Set([1, 2]), () => new Bag(1, 2)])('ng-repeat follows %s', (make) => {
    const app = startApp('<p ng-repeat="x in items">{{$index}}:{{x}}:{{$last}}</p>', { data: { items: make() } });
    const first = app.find('p');
    app.scope.$apply('items.add(3)');
    expect(app.texts('p')).toEqual(['0:1:false', '1:2:false', '2:3:true']);
    expect(app.find('p')).toBe(first);
  });

  it("ng-repeat follows a Map's keys, of any type, and its values", () => {
    const map = new Map([
      [1, 'a'],
      ['1', 'a'],
      ['$x', 'b'],
      [{ id: 2 }, 'c'],
    ]);
    const app = startApp(
      '<p ng-repeat="(key, value) in map">{{key.id || key}}={{value}}</p><b ng-repeat="value in map">{{value}}</b>',
      { data: { map } },
    );
    expect(app.texts('p')).toEqual(['1=a', '1=a', '$x=b', '2=c']);
    app.scope.$apply('map.delete(1); map.set(1, "z"); map.set("$x", "y")');
    expect([app.texts('p'), app.texts('b').join('')]).toEqual([['1=a', '$x=y', '2=c', '1=z'], 'aycz']);
  });

  it('ng-options follows a Set and a Map, and gives back their own values', () => {
    const data = { set: new Set(['a']), map: new Map([[1, 'one']]) };
    const app = startApp(
      '<select ng-model="x" ng-options="x for x in set"></select><select ng-model="y" ng-options="k as v for (k, v) in map"></select>',
      { data },
    );
    app.scope.$apply('set.add("b"); map.set(2, "two")');
    expect(app.texts('option')).toEqual(['', 'a', 'b', '', 'one', 'two']);
    for (const select of app.root.children) {
      select.selectedIndex = 2;
      select.dispatchEvent(new Event('change'));
    }
    expect([app.scope.x, app.scope.y]).toEqual(['b', 2]);
    app.scope.$apply('map.set(2, "deux")');
    expect(app.texts('option:checked')).toEqual(['b', 'deux']);
  });

  it('filter, orderBy and limitTo follow a collection that changes in place', () => {
    const data = { set: new Set([12, 3, 11]), map: mapOf({ a: 2, b: 1 }), bag: new Bag(1) };
    const app = startApp(
      `{{(set | filter:1 | orderBy).join()}} {{(map | orderBy).join()}} {{(bag | limitTo:-1).join()}} <b ng-repeat="x in set | limitTo:-1">{{x}}</b>`,
      { data },
    );
    expect(app.text()).toBe('11,12 1,2 1 11');
    app.scope.$apply('set.add(10); map.set("b", 5); bag.add(7)');
    expect(app.text()).toBe('10,11,12 2,5 7 10');
  });

  it.each([
    '<p ng-repeat="x in once"></p>',
    '<select ng-model="x" ng-options="x for x in once"></select>',
    '{{once | filter:1}}',
    '{{once | orderBy}}',
    '{{once | limitTo:1}}',
  ])('refuses a one-shot iterator in %s', (html) => {
    for (const once of [new Set([1]).values(), new Bag(1)[Symbol.iterator]()])
      expect(startApp(html, { data: { once } }).takeErrors()[0]).toContain('[ng:iterator]');
  });
});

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

describe('copy and equals', () => {
  it('copy makes deep, working copies, and keeps cycles', () => {
    const shared = { n: 1 };
    const source = { map: mapOf({ a: shared }), set: new Set([shared]) };
    source.map.set('self', source.map);
    const { map, set } = angular.copy(source);
    expect([map.get('a'), map.get('a') === shared, set.has(map.get('a')), map.get('self') === map]).toEqual([
      shared,
      false,
      true,
      true,
    ]);
  });

  it('copy refills a destination, and keeps a subclass', () => {
    expect(angular.copy(new Set([1]), new Set([2]))).toEqual(new Set([1]));
    expect(angular.copy(mapOf({ a: 1 }), mapOf({ b: 2 }))).toEqual(mapOf({ a: 1 }));
    class Registry extends Map {}
    const copied = angular.copy(new Registry([[1, 2]]));
    expect([copied instanceof Registry, copied.get(1)]).toEqual([true, 2]);
  });

  it.each([
    [new Set([1, 2]), new Set([2, 1]), true],
    [new Set([1]), new Set([2]), false],
    [new Set([{ a: 1 }]), new Set([{ a: 1 }]), true],
    [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]), false],
    [mapOf({ a: [1], b: 2 }), mapOf({ b: 2, a: [1] }), true],
    [mapOf({ a: undefined }), mapOf({ b: undefined }), false],
    [mapOf({ a: 1 }), mapOf({ a: 1, b: 2 }), false],
    [new Map(), new Set(), false],
    [new Map(), {}, false],
    [new Set([1]), [1], false],
  ])('equals(%o, %o) is %s, both ways', (a, b, expected) => {
    expect([angular.equals(a, b), angular.equals(b, a)]).toEqual([expected, expected]);
  });
});

describe.each([URLSearchParams, Headers, FormData])('%o, whose items are new pairs at each reading', (Kind) => {
  function start(html) {
    const fields = new Kind();
    fields.set('a', '1');
    return startApp(html, { data: { fields } });
  }

  it('is repeated, offered and filtered as a Map is', () => {
    const app = start(`<p ng-repeat="(key, value) in fields">{{key}}={{value}}</p><b>{{(fields | limitTo:-1)[0]}}</b>
      <select ng-init="chosen = '1'" ng-model="chosen" ng-options="key for (key, value) in fields"></select>`);
    app.scope.$apply("fields.set('b', '2')");
    expect(app.texts('p, b, option')).toEqual(['a=1', 'b=2', '2', 'a', 'b']);
  });

  it('settles in $watchCollection when a key comes twice', () => {
    const app = start('');
    const listener = vi.fn();
    app.scope.$watchCollection('fields', listener);
    app.set({});
    app.scope.$apply("fields.append('a', '2')");
    app.set({});
    expect(listener).toHaveBeenCalledTimes(2);
  });
});

it('equals compares the entries of Headers', () => {
  const others = [{ a: '1' }, { a: '2' }, {}].map((entries) => new Headers(entries));
  expect(others.map((other) => angular.equals(new Headers({ a: '1' }), other))).toEqual([true, false, false]);
});
