import { describe, expect, it, onTestFinished } from 'vitest';
import { startApp } from '../../support/app.ts';

describe.each([
  ['generated code', false],
  ['closures', true],
])('%s', (_name, noUnsafeEval) => {
  function start() {
    const policy = angular.$$csp();
    const before = { ...policy };
    onTestFinished(() => void Object.assign(policy, before));
    policy.noUnsafeEval = noUnsafeEval;
    return startApp();
  }

  it.each([
    ['1 + 2 * 3 - -1', 8],
    ['missing.deep.call()', undefined],
    ['missing + 1', 1],
    ['user.greet("!")', 'Ann!'],
    ['user.name | uppercase | limitTo:2', 'AN'],
    ['{n, [user.name]: [n]}', { n: 2, Ann: [2] }],
    ['a = 3; a > n ? "\\u0041" : "b"', 'A'],
    ['window', undefined],
  ])('evaluates %s', (source, expected) => {
    const user = {
      name: 'Ann',
      greet(end) {
        return this.name + end;
      },
    };
    expect(start().get('$parse')(source)({ user, n: 1 }, { n: 2 })).toEqual(expected);
  });

  it('makes the objects that an assignment needs', () => {
    const scope = { key: 'b' };
    start().get('$parse')('a[key].c').assign(scope, 1);
    expect(scope.a).toEqual({ b: { c: 1 } });
  });

  it('interpolates, and can wait for every part', () => {
    const interpolate = start().get('$interpolate');
    expect(interpolate('{{a}}/{{b}}')({ a: { c: 1 } })).toBe('{"c":1}/');
    expect(interpolate('{{a}}/{{b}}', false, null, true)({ a: 1 })).toBeUndefined();
  });
});
