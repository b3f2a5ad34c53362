import { describe, expect, onTestFinished, test } from 'vitest';
import { BACK_ENDS, injectorWith } from '../../support/back-ends.ts';

const SLOW = { timeout: 120_000 };

/** Each makes an expression that is about `depth` levels deep. */
const NESTINGS = Object.entries({
  parentheses: ['(', ')'],
  arrays: ['[', ']'],
  objects: ['{a:', '}'],
  calls: ['f(', ')'],
  indexes: ['a[', ']'],
  negations: ['-', ''],
  assignments: ['b=', ''],
  conditions: ['a?a:', ''],
  members: ['', '.a'],
  differences: ['', '-a'],
  alternatives: ['', '||a'],
  filters: ['', '|limitTo:1'],
}).map(([name, [before, after]]) => [name, (depth) => `${before.repeat(depth)}a${after.repeat(depth)}`]);

describe.each(BACK_ENDS)('an expression run as %s', (backEnd) => {
  const injector = injectorWith(backEnd);
  const parse = injector.get('$parse');

  test.each(NESTINGS)('can be watched with %s 499 deep', (_, nest) => {
    const scope = Object.assign(injector.get('$rootScope').$new(), { a: 1, f: (value) => value });
    onTestFinished(() => scope.$destroy());
    const seen = [];
    scope.$watch(nest(499), (value) => seen.push(JSON.stringify(value)));
    scope.$digest();
    expect(seen).toEqual([JSON.stringify(scope.$eval(nest(499)))]);
  });

  test.each(NESTINGS)('is refused with %s 501 or 50,000 deep', SLOW, (_, nest) => {
    for (const depth of [501, 50_000]) expect(() => parse(nest(depth))).toThrow('[$parse:limit]');
  });

  test('may have 1,000,000 characters, and no more', () => {
    expect(parse(`'${'a'.repeat(999_998)}'`)().length).toBe(999_998);
    expect(() => parse(`'${'a'.repeat(999_999)}'`)).toThrow('[$parse:limit]');
  });

  test('may pass 10,000 arguments, and no more', () => {
    const call = (count) => `f(${Array(count).fill(1)})`;
    expect(parse(call(10_000))({ f: (...values) => values.length })).toBe(10_000);
    expect(() => parse(call(10_001))).toThrow('[$parse:limit]');
  });

  test('may have 150,000 items or statements', SLOW, () => {
    expect(parse(`[${'1,'.repeat(150_000)}]`)().length).toBe(150_000);
    expect(parse(`${'1;'.repeat(150_000)}2`)()).toBe(2);
  });
});
