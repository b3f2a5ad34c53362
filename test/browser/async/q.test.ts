import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('$q runs callbacks in a digest, and reports a rejection that nobody handles', () => {
  const { get, scope, takeErrors } = startApp();
  const q = get('$q');
  q.all({ a: q.resolve(1), b: q.reject(2).catch((reason) => reason) }).then((all) => (scope.all = all));
  q.reject('lost');
  expect(scope.all).toBeUndefined();
  scope.$digest();
  expect([scope.all, takeErrors()]).toEqual([{ a: 1, b: 2 }, ['Possibly unhandled rejection: lost']]);
});

function outcomeOf(make) {
  const app = startApp();
  let outcome = 'pending';
  make(app.get('$q')).then(
    (value) => (outcome = { value }),
    (reason) => (outcome = { reason }),
  );
  app.set({});
  return outcome;
}

describe('$q.allSettled', () => {
  const [good, bad] = [
    { status: 'fulfilled', value: 1 },
    { status: 'rejected', reason: 'no' },
  ];

  it('describes each outcome of an array, an object or a Set, and leaves no rejection unhandled', () => {
    expect(outcomeOf(($q) => $q.allSettled([$q.resolve(1).then(), $q.reject('no'), 1]))).toEqual({
      value: [good, bad, good],
    });
    expect(outcomeOf(($q) => $q.allSettled({ a: 1, b: $q.reject('no') }))).toEqual({ value: { a: good, b: bad } });
    expect(outcomeOf(($q) => $q.allSettled(new Set([1])))).toEqual({ value: [good] });
  });

  it('takes any iterable, as the native one does', () => {
    expect(outcomeOf(($q) => $q.allSettled(new Set([1]).values()))).toEqual({ value: [good] });
  });

  it('waits for all, and for none of nothing', () => {
    expect(outcomeOf(($q) => $q.allSettled([$q.reject('no'), $q.defer().promise]))).toBe('pending');
    expect(outcomeOf(($q) => $q.allSettled([]))).toEqual({ value: [] });
  });
});

describe('$q.any', () => {
  it('gives the first value, whatever fails or hangs', () => {
    expect(outcomeOf(($q) => $q.any([$q.reject('no'), $q.defer().promise, 2, 3]))).toEqual({ value: 2 });
  });

  it('rejects with every reason, in the order given', () => {
    const { reason } = outcomeOf(($q) => $q.any([$q.resolve().then(() => $q.reject('a')), $q.reject('b')]));
    expect([reason instanceof AggregateError, reason.errors]).toEqual([true, ['a', 'b']]);
    expect(outcomeOf(($q) => $q.any([])).reason.errors).toEqual([]);
  });

  it("keeps the order of an object's reasons too", () => {
    const { reason } = outcomeOf(($q) => $q.any({ a: $q.resolve().then(() => $q.reject('a')), b: $q.reject('b') }));
    expect(reason.errors).toEqual(['a', 'b']);
  });
});

const SLOW = { timeout: 120_000 };

describe('100,000 promises', () => {
  const COUNT = 100_000;

  const chain = (first, extend) => Array.from({ length: COUNT }).reduce(extend, first);
  const addOne = (promise) => promise.then((value) => value + 1);

  it('pass a value along a chain', SLOW, () => {
    expect(outcomeOf((q) => chain(q.resolve(0), addOne))).toEqual({ value: COUNT });
  });

  it('pass a rejection along a chain', SLOW, () => {
    expect(outcomeOf((q) => chain(q.reject('no'), addOne))).toEqual({ reason: 'no' });
  });

  it('settle when each waits for the next', SLOW, () => {
    const count = (q, value) => (value === COUNT ? value : q.resolve(value + 1).then((next) => count(q, next)));
    expect(outcomeOf((q) => count(q, 0))).toEqual({ value: COUNT });
  });

  it('are gathered by $q.all', SLOW, () => {
    const { value } = outcomeOf((q) => q.all(Array.from({ length: COUNT }, (_, index) => q.resolve(index))));
    expect([value.length, value.at(-1)]).toEqual([COUNT, COUNT - 1]);
  });
});
