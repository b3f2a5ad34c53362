import type { Browser } from '../browser/browser.ts';
import type { Provider } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { codedError, describe } from '../util/errors.ts';
import { isError, isFunction } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { ExceptionHandler, Task } from '../util/types.ts';
import { addCombinators, combinatorsOf } from './combinators.ts';
import { Courier, createPromiseClass, type PromiseHooks, type QPromise } from './promise.ts';
import { RejectionObserver, reportedErrors } from './rejections.ts';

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
  when: Q['resolve'];
  all(promises: unknown): QPromise;
  race(promises: unknown): QPromise;
  /** Puts off reports of unhandled rejections until its result is called. */
  $$holdReports(): Task;
  /** The errors that `$timeout` and `$templateRequest` have reported themselves. */
  $$reported: WeakSet<object>;
}

type Then = Parameters<QPromise['then']>;

function createQ(courier: Courier, observer: RejectionObserver): Q {
  const { Promise, settled } = createPromiseClass(courier);

  /** Its methods work when detached. It has a class because apps add to its prototype. */
  class Deferral implements Deferred {
    promise = new Promise();
    declare resolve: Deferred['resolve'];
    declare reject: Deferred['reject'];
    declare notify: Deferred['notify'];

    constructor() {
      const { promise } = this;
      this.resolve = (value) => courier.resolve(promise, value);
      this.reject = (reason) => courier.reject(promise, reason);
      this.notify = (progress) => courier.notify(promise, progress);
    }
  }

  const defer = (): Deferred => new Deferral();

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

  const when = (value?: unknown, onValue?: Then[0], onError?: Then[1], onProgress?: Then[2]): QPromise =>
    settled('resolve', value).then(onValue, onError, onProgress);

  const q = Object.assign($q as Q, {
    prototype: Promise.prototype,
    defer,
    when,
    resolve: when,
    reject: (reason?: unknown) => settled('reject', reason),
    $$holdReports: () => (observer.departed(), () => observer.arrived()),
    $$reported: reportedErrors,
  });
  return Object.assign(q, combinatorsOf(q));
}

function providerOf<Clock>(clockName: string, tick: (clock: Clock, task: Task) => void) {
  const settings = { errorOnUnhandledRejections: true };
  let made: Q | undefined;

  function create(clock: Clock, onError: ExceptionHandler, hooks: PromiseHooks): Q {
    const later = (task: Task): void => tick(clock, task);
    function report(reason: unknown): void {
      if (hooks.excusesRejection?.(reason)) return;
      const prefix = 'Possibly unhandled rejection: ';
      // An error speaks for itself, so the cause adds only the properties that were put on it.
      if (isError(reason)) onError(reason, prefix + describe({ ...reason }));
      else onError(prefix + describe(reason));
    }
    const observer = new RejectionObserver(later, settings.errorOnUnhandledRejections ? report : undefined);
    return (made = createQ(new Courier({ later, onError, observer, hooks }), observer));
  }

  return withAccessors(settings, {
    $get: [clockName, '$exceptionHandler', '$$hooks', create],
    $$afterDecorators: (decorated: unknown) => made && addCombinators(decorated, made),
  } satisfies Provider);
}

/** `$q`, whose callbacks run inside a digest. */
export function qProvider() {
  return providerOf('$rootScope', (scope: Scope, task) => scope.$evalAsync(task));
}

/** `$$q`, whose callbacks start none. */
export function quietQProvider() {
  return providerOf('$browser', (browser: Browser, task) => browser.defer(task));
}
