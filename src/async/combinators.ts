// One promise for many.
import { forEach } from '../util/collections.ts';
import { isCollection, valuesOf } from '../util/iteration.ts';
import { isArray, isMap } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { QPromise } from './promise.ts';

interface Basics {
  <Value>(resolver: (resolve: (value?: unknown) => void, reject: (reason?: unknown) => void) => void): QPromise<Value>;
  resolve(value?: unknown): QPromise;
}

type Combinator = (promises: unknown) => QPromise;
type Subscribe = (promise: QPromise, keep: (result: unknown) => void) => void;

const listed = (promises: unknown): unknown => (isCollection(promises) && !isMap(promises) ? [...promises] : promises);

/** Gathers an array or an object of promises into one of results. */
function gather(
  when: Basics['resolve'],
  promises: unknown,
  subscribe: Subscribe,
  done: (results: unknown) => void,
): void {
  const source = isMap(promises) ? Object.fromEntries(promises) : listed(promises);
  const results = (isArray(source) ? [] : {}) as Dictionary;
  let remaining = 0;
  forEach(source, (promise: unknown, key: string) => {
    remaining++;
    subscribe(when(promise), (result) => {
      results[key] = result;
      if (!--remaining) done(results);
    });
  });
  if (!remaining) done(results);
}

export function combinatorsOf(q: Basics): Record<'all' | 'race', Combinator> {
  // Kept, so that a spy on `$q.resolve` sees only the app's calls.
  const when = q.resolve;
  return {
    all: (promises) => q((resolve, reject) => gather(when, promises, (each, keep) => each.then(keep, reject), resolve)),
    race: (promises) => q((resolve, reject) => forEach(promises, (each) => when(each).then(resolve, reject))),
  };
}

const settle: Subscribe = (promise, keep) =>
  promise.then(
    (value) => keep({ status: 'fulfilled', value }),
    (reason) => keep({ status: 'rejected', reason }),
  );

/** What AngularJS lacks. It comes last, since apps that have their own write `$q.allSettled = $q.allSettled || …`. */
export function addCombinators(decorated: unknown, q: Basics): Record<'allSettled' | 'any', Combinator> {
  const when = q.resolve;
  const allSettled = (promises: unknown): QPromise => q((resolve) => gather(when, promises, settle, resolve));
  const any = (promises: unknown): QPromise =>
    q((resolve, reject) =>
      gather(
        when,
        isMap(promises) ? valuesOf(promises) : Object.values(listed(promises) ?? []),
        (promise, keep) => promise.then(resolve, keep),
        (reasons) => reject(new AggregateError(reasons as unknown[], 'All promises were rejected')),
      ),
    );
  for (const target of [decorated, q] as Dictionary[]) {
    if (!Object.isExtensible(target)) continue;
    target.allSettled ??= allSettled;
    target.any ??= any;
  }
  return { allSettled, any };
}
