import type { Browser } from '../browser/browser.ts';
import type { DigestHooks } from '../scope/probe.ts';
import type { Scope } from '../scope/types.ts';
import { codedError } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isFunction } from '../util/kinds.ts';
import type { Callable, ExceptionHandler, Task } from '../util/types.ts';
import type { QPromise } from './promise.ts';
import type { Deferred, Q } from './q.ts';
import { markHeard, markReported } from './rejections.ts';

export interface Timeout {
  (task: () => unknown, delay?: number, invokeApply?: boolean): QPromise;
  cancel(promise?: QPromise | null): boolean;
}

/** The `cancel` method of `$timeout` or `$interval`. */
function canceller(service: '$timeout' | '$interval', running: Map<unknown, Deferred>, stop: (id: unknown) => void) {
  const key = `$${service}Id` as const;
  return (promise?: QPromise | null): boolean => {
    if (!promise) return false;
    if (!Object.hasOwn(promise, key)) {
      throw codedError(
        `${service}:badprom`,
        `${service}.cancel was given a promise that ${service} did not return`,
        DEV && 'Keep the original promise: the result of its then() is another one.',
      );
    }
    const deferred = running.get(promise[key]);
    if (!deferred) return false;
    running.delete(promise[key]);
    markHeard(deferred.promise.$$state ?? {});
    deferred.reject('canceled');
    stop(promise[key]);
    return true;
  };
}

const skipsDigest = (invokeApply: unknown): boolean => invokeApply !== undefined && !invokeApply;

function createTimeout(
  root: Scope,
  browser: Browser,
  q: Q,
  quietQ: Q,
  onError: ExceptionHandler,
  hooks: DigestHooks,
): Timeout {
  const running = new Map<unknown, Deferred>();

  function $timeout(...given: unknown[]): QPromise {
    const [task, delay, invokeApply, ...args] = (isFunction(given[0]) ? given : [noop, ...given]) as [
      Callable,
      number,
      unknown,
    ];
    const deferred = (skipsDigest(invokeApply) ? quietQ : q).defer();
    const run = (): void => {
      if (!skipsDigest(invokeApply)) hooks.probe?.expect('$timeout', task);
      try {
        deferred.resolve(Reflect.apply(task, null, args));
      } catch (error) {
        deferred.reject(markReported(error));
        onError(error);
      } finally {
        running.delete(id);
      }
      if (!skipsDigest(invokeApply)) root.$apply();
    };
    const id = (deferred.promise.$$timeoutId = browser.defer(run, delay, '$timeout'));
    running.set(id, deferred);
    return deferred.promise;
  }

  $timeout.cancel = canceller('$timeout', running, (id) => browser.defer.cancel(id));
  return $timeout;
}

export const timeoutFactory = ['$rootScope', '$browser', '$q', '$$q', '$exceptionHandler', '$$hooks', createTimeout];

type StartClock = (tick: Task, delay: number, deferred: Deferred, skipsDigest: boolean) => unknown;
type IntervalFactory = (start: StartClock, stop: (id: unknown) => void) => unknown;

/** `$$intervalFactory` builds `$interval` on a given clock. ngMock gives it one that tests can move. */
export const intervalFactoryFactory = [
  '$browser',
  '$rootScope',
  '$q',
  '$$q',
  '$$hooks',
  (browser: Browser, root: Scope, q: Q, quietQ: Q, hooks: DigestHooks): IntervalFactory =>
    (start, stop) => {
      const running = new Map<unknown, Deferred>();

      function $interval(
        task: Callable,
        delay: number,
        count = 0,
        invokeApply?: unknown,
        ...args: unknown[]
      ): QPromise {
        const isQuiet = skipsDigest(invokeApply);
        const deferred = (isQuiet ? quietQ : q).defer();
        let ticks = 0;
        const run = (): unknown => (args.length ? task(...args) : task(ticks));
        const tick = (): void => {
          if (isQuiet) browser.defer(run);
          else root.$evalAsync(run);
          deferred.notify(ticks++);
          if (count > 0 && ticks >= count) {
            deferred.resolve(ticks);
            running.delete(id);
            stop(id);
          }
          if (isQuiet) return;
          hooks.probe?.expect('$interval', task);
          root.$apply();
        };
        const id = (deferred.promise.$$intervalId = start(tick, delay, deferred, isQuiet));
        running.set(id, deferred);
        return deferred.promise;
      }

      $interval.cancel = canceller('$interval', running, stop);
      return $interval;
    },
];

export const intervalFactory = [
  '$$intervalFactory',
  '$window',
  (build: IntervalFactory, window: Window) =>
    build(
      (tick, delay) => window.setInterval(tick, delay),
      (id) => window.clearInterval(id as number),
    ),
];
