import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { Bag, mapOf } from '../../support/collections.ts';
import { inEachSetup } from '../../support/setups.ts';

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
