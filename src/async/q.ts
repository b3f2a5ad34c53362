import type { Scope } from '../scope/scope.ts';
import { forEach } from '../util/collections.ts';
import { codedError, describe } from '../util/errors.ts';
import { isCollection } from '../util/iteration.ts';
import { isArray, isFunction, isMap } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { Dictionary, ExceptionHandler, Task } from '../util/types.ts';
import type { Browser } from '../browser/browser.ts';
import { PromiseEngine, reportedErrors, type QPromise } from './promise.ts';

export interface Deferred<Value = unknown> {
  promise: QPromise<Value>;
  resolve(value?: unknown): void;
  reject(reason?: unknown): void;
  notify(progress: unknown): void;
}

export interface Q {
  <Value>(resolver: (resolve: (value?: unknown) => void, reject: (reason?: unknown) => void) => void): QPromise<Value>;
  defer<Value>(): Deferred<Value>;
  resolve<Value>(value?: Value | QPromise<Value> | PromiseLike<Value>): QPromise<Value>;
  reject(reason?: unknown): QPromise<never>;
  all(promises: unknown): QPromise;
  /** Puts off reports of unhandled rejections until its result is called. */
  $$holdReports(): Task;
  /** The errors that `$timeout` and `$templateRequest` have reported themselves. */
  $$reported: WeakSet<object>;
}

const listed = (promises: unknown): unknown => (isCollection(promises) && !isMap(promises) ? [...promises] : promises);

type Then = Parameters<QPromise['then']>;

function createQ(engine: PromiseEngine): Q {
  function defer(): Deferred {
    const promise = engine.create();
    return {
      promise,
      resolve: (value) => engine.resolve(promise, value),
      reject: (reason) => engine.reject(promise, reason),
      notify: (progress) => engine.notify(promise, progress),
    };
  }

  function $q(resolver: (resolve: Deferred['resolve'], reject: Deferred['reject']) => void): QPromise {
    if (!isFunction(resolver)) {
      throw codedError(
        '$q:norslvr',
        `$q takes a function, not ${describe(resolver)}`,
        DEV && 'For a value, use $q.resolve.',
      );
    }
    const { promise, resolve, reject } = defer();
    resolver(resolve, reject);
    return promise;
  }

  const when = (value?: unknown, ...callbacks: Then): QPromise => $q((resolve) => resolve(value)).then(...callbacks);

  /** Gathers an array or an object of promises into one of results, by way of `subscribe`. */
  function gather(
    promises: unknown,
    subscribe: (promise: QPromise, keep: (result: unknown) => void) => void,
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

  return Object.assign($q, {
    prototype: engine.prototype,
    // For ngExtras: `await` attaches its handlers a microtask late.
    $$holdReports: () => engine.holdReports(),
    $$reported: reportedErrors,
    defer,
    when,
    resolve: when,
    reject: (reason?: unknown) => $q((_, reject) => reject(reason)),
    race: (promises: unknown) => $q((resolve, reject) => forEach(promises, (each) => when(each).then(resolve, reject))),
    all: (promises: unknown) =>
      $q((resolve, reject) => gather(promises, (promise, keep) => promise.then(keep, reject), resolve)),
    allSettled: (promises: unknown) =>
      $q((resolve) =>
        gather(
          promises,
          (promise, keep) =>
            promise.then(
              (value) => keep({ status: 'fulfilled', value }),
              (reason) => keep({ status: 'rejected', reason }),
            ),
          resolve,
        ),
      ),
    any: (promises: unknown) =>
      $q((resolve, reject) =>
        gather(
          isMap(promises) ? [...promises.values()] : Object.values(listed(promises) ?? []),
          (promise, keep) => promise.then(resolve, keep),
          (reasons) => reject(new AggregateError(reasons as unknown[], 'All promises were rejected')),
        ),
      ),
  }) as unknown as Q;
}

function providerOf<Clock>(clockName: string, tick: (clock: Clock, task: Task) => void) {
  const settings = { errorOnUnhandledRejections: true };
  const create = (clock: Clock, onError: ExceptionHandler): Q =>
    createQ(new PromiseEngine((task) => tick(clock, task), onError, settings.errorOnUnhandledRejections));
  return withAccessors(settings, { $get: [clockName, '$exceptionHandler', create] });
}

/** `$q`, whose callbacks run inside a digest. */
export function qProvider() {
  return providerOf('$rootScope', (scope: Scope, task) => scope.$evalAsync(task));
}

/** `$$q`, whose callbacks start none. */
export function quietQProvider() {
  return providerOf('$browser', (browser: Browser, task) => browser.defer(task));
}
