import { describe, expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';
import { decorateService } from '../../support/decorators.ts';
import { crowdOn, familySize } from '../../support/families.ts';

const ROWS = familySize();

describe('the rows of a long list', () => {
  function start(listener, setup) {
    const { scope } = startApp('', { setup });
    const crowd = crowdOn(scope);
    const rows = Array.from({ length: ROWS }, crowd.addRow);
    for (const row of rows) row.$watch('a', listener);
    expect(crowd.isFamily()).toBe(true);
    return { scope, row: rows.at(-2) };
  }

  test('share the read of a name that neighbouring watchers start with, as a single scope does not', () => {
    start(() => {});
    const alone = crowdOn(startApp().scope);
    alone.addRow();
    expect(alone.isFamily()).toBe(false);
  });

  test('call a decorated $parse for each read', () => {
    let reads = 0;
    const counted = (read) => Object.assign((...args) => (reads++, read(...args)), read);
    const setup = decorateService(
      '$parse',
      (parse) => (source) => (source === 'a' ? counted(parse(source)) : parse(source)),
    );
    const { scope } = start(() => {}, setup);
    reads = 0;
    scope.$digest();
    expect(reads).toBe(ROWS);
  });

  test('see a value come back after their listener has corrected it', () => {
    const seen = [];
    const { scope, row } = start((value, _previous, own) => {
      if (value) seen.push(value);
      if (value > 5) own.a = 5;
    });
    for (const value of [9, 9]) scope.$apply(() => (row.a = value));
    expect(seen).toEqual([9, 5, 9, 5]);
  });

  test('follow a library that swaps their watchers in place', () => {
    const seen = [];
    const { scope, row } = start(() => {});
    const donor = scope.$new();
    donor.$watch('b', (value) => seen.push(value));
    scope.$digest();
    row.$$watchers[0] = donor.$$watchers.pop();
    row.b = 'new';
    scope.$digest();
    expect(seen).toEqual([undefined, 'new']);
  });
});
