import type { IDeferred, IIntervalService } from 'angular';
import type { MockBrowser } from './browser.ts';
import { angular, remove } from './host.ts';

/** The core's `$interval`, over any pair of functions that start and stop a timer. */
type IntervalFactory = (
  start: (tick: () => void, delay: number | undefined, deferred: IDeferred<unknown>, skipApply: boolean) => number,
  stop: (id: number) => void,
) => IIntervalService;

interface Timer {
  id: number;
  due: number;
  period: number;
  /** When the timer is due after its coming tick. */
  dueNext: number;
  tick(): void;
  deferred: IDeferred<unknown>;
}

function createInterval(browser: MockBrowser, factory: IntervalFactory): IIntervalService {
  /** Soonest first. */
  const timers: Timer[] = [];
  const timerOf = (id: number | undefined) => timers.find((timer) => timer.id === id);
  let now = 0;
  let nextId = 0;

  function insertAfter(precedes: (other: Timer) => boolean, timer: Timer): void {
    timers.splice(timers.findLastIndex(precedes) + 1, 0, timer);
  }

  const interval = factory(
    (run, delay, deferred, skipApply) => {
      const wait = Math.max(Number(delay) || 0, 0);
      const period = wait || 1;
      const tick = () => {
        run();
        // Without a digest, the core hands the callback to `$browser.defer`.
        if (skipApply && browser.deferredFns.length) browser.defer.flush();
      };
      // With no delay the period is 1 ms, and the first tick comes early: at once.
      const timer = { id: nextId++, due: now + wait, dueNext: now + 2 * period, period, tick, deferred };
      insertAfter(({ due }) => due <= timer.due, timer);
      return timer.id;
    },
    (id) => remove(timers, timerOf(id)),
  );

  function flush(millis: number): number {
    now += Number(millis) || 0;
    while (timers[0]?.due <= now) {
      const timer = timers.shift()!;
      timer.due = timer.dueNext;
      timer.dueNext += timer.period;
      // In a tie, the timer that ran last goes first: existing tests expect that order.
      insertAfter(({ due }) => due < timer.due, timer);
      timer.tick();
    }
    return millis;
  }

  function cancel(promise?: { $$intervalId?: number } | null): boolean {
    const timer = timerOf(promise?.$$intervalId);
    // Being cancelled is no unhandled rejection.
    timer?.deferred.promise.catch(angular.noop);
    timer?.deferred.reject('canceled');
    return remove(timers, timer);
  }

  return Object.assign(interval, { flush, cancel });
}

export class IntervalProvider {
  $get = ['$browser', '$$intervalFactory', createInterval];
}
