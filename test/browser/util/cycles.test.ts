import { describe, expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';

describe('an object that refers to itself', () => {
  function family(name) {
    const parent = { children: [], byName: new Map() };
    parent.self = parent;
    for (const each of ['a', name])
      parent.byName.set(each, parent.children[parent.children.push({ parent, each }) - 1]);
    return parent;
  }

  test('equals one like it, and no other', () => {
    expect([angular.equals(family('b'), family('b')), angular.equals(family('b'), family('c'))]).toEqual([true, false]);
  });

  test('can be watched deeply', () => {
    const app = startApp('', { data: { value: family('b') } });
    let calls = 0;
    app.scope.$watch('value', () => calls++, true);
    for (const change of ['', '', 'value.children[1].each = "c"']) app.scope.$apply(change);
    expect(calls).toBe(2);
  });

  test('can be searched by the filter filter', () => {
    const items = [family('x'), family('y')];
    expect(startApp().get('filterFilter')(items, 'y')).toEqual([items[1]]);
  });
});
