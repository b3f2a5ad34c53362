// A promise is a record of its outcome, and of the reactions that wait for it. The courier takes news to those
// reactions, one visit to a promise at a time. Whether a rejection was ever heard is the observer's concern.
import { append } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { attempt, exposeMethods } from '../util/functions.ts';
import { isFunction, isObject, isThenable } from '../util/kinds.ts';
import type { Dictionary, ExceptionHandler, Task } from '../util/types.ts';
import { markHeard, RejectionObserver, type Rejection } from './rejections.ts';

type Callback<Argument = never> = ((argument: Argument) => unknown) | null | undefined;

export interface QPromise<Value = unknown> {
  then<Next>(
    onValue?: ((value: Value) => Next | QPromise<Next>) | null,
    onError?: Callback,
    onProgress?: Callback,
  ): QPromise<Next>;
  catch(onError: Callback): QPromise;
  finally(onEnd: () => unknown, onProgress?: Callback): QPromise<Value>;
  $$state: Outcome;
  $$timeoutId?: unknown;
  $$intervalId?: unknown;
}

/** The numbers are AngularJS's, which apps read. */
const FOLLOWING = -1;
const OPEN = 0;
export const FULFILLED = 1;
export const REJECTED = 2;

/** All of a promise's state, as plain data, so that a deep copy of a promise still works. */
export interface Outcome extends Rejection {
  status: typeof FOLLOWING | typeof OPEN | typeof FULFILLED | typeof REJECTED;
  pending?: Reaction[];
  /** Whether the courier is on its way. */
  processScheduled?: boolean;
}

interface Reaction {
  /** Gets what the callback gives, or else the same outcome. */
  next: QPromise;
  onValue: unknown;
  onError: unknown;
  onProgress: unknown;
}

export class Courier {
  private readonly later: (task: Task) => void;
  private readonly onError: ExceptionHandler;
  private readonly observer: RejectionObserver;
  private readonly hooks: PromiseHooks;

  constructor({ later, onError, observer, hooks }: CourierOptions) {
    this.later = later;
    this.onError = onError;
    this.observer = observer;
    this.hooks = hooks;
  }

  subscribe({ $$state: outcome }: QPromise, reaction: Reaction): void {
    outcome.pending = append(outcome.pending, reaction);
    if (outcome.status > OPEN) this.send(outcome);
  }

  /** Only the first word on a promise counts. */
  resolve(promise: QPromise, value: unknown): void {
    if (promise.$$state.status !== OPEN) return;
    if (value !== promise) return this.follow(promise, value);
    const advice = DEV && 'Resolve it with a value, or with another promise.';
    this.reject(promise, codedError('$q:qcycle', 'A promise cannot be resolved with itself', advice, TypeError));
  }

  reject(promise: QPromise, reason: unknown): void {
    if (promise.$$state.status === OPEN) this.settle(promise.$$state, REJECTED, reason);
  }

  notify({ $$state: { status, pending } }: QPromise, progress: unknown): void {
    if (status > OPEN || !pending) return;
    this.later(() => {
      // By index: a reaction that arrives before the news does hears it too.
      for (let index = 0; index < pending.length; index++) {
        const { next, onProgress } = pending[index];
        attempt(() => this.notify(next, isFunction(onProgress) ? onProgress(progress) : progress), this.onError);
      }
    });
  }

  /** Makes the promise end as `value` does, which may be any thenable. */
  private follow(promise: QPromise, value: unknown): void {
    const outcome = promise.$$state;
    if (!isObject(value) && !isFunction(value)) return this.settle(outcome, FULFILLED, value);
    let hasAnswered = false;
    const answer =
      (isValue: boolean) =>
      (result: unknown): void => {
        if (hasAnswered) return;
        hasAnswered = true;
        if (isValue) this.follow(promise, result);
        else this.settle(outcome, REJECTED, result);
      };
    try {
      const { then } = value as Dictionary;
      if (!isFunction(then)) return this.settle(outcome, FULFILLED, value);
      outcome.status = FOLLOWING;
      then.call(value, answer(true), answer(false), (progress: unknown) => this.notify(promise, progress));
    } catch (error) {
      answer(false)(error);
    }
  }

  private settle(outcome: Outcome, status: Outcome['status'], value: unknown): void {
    outcome.status = status;
    outcome.value = value;
    if (outcome.pending) this.send(outcome);
    else if (status === REJECTED) this.observer.rejected(outcome);
  }

  private send(outcome: Outcome): void {
    if (outcome.processScheduled) return;
    outcome.processScheduled = true;
    this.observer.departed();
    this.later(() => {
      const reactions = outcome.pending!;
      outcome.processScheduled = false;
      outcome.pending = undefined;
      markHeard(outcome);
      try {
        for (let index = 0; index < reactions.length; index++) this.deliver(outcome, reactions[index]);
      } finally {
        this.observer.arrived();
      }
    });
  }

  private deliver({ status, value }: Outcome, { next, onValue, onError }: Reaction): void {
    const callback = status === FULFILLED ? onValue : onError;
    try {
      if (isFunction(callback)) this.resolve(next, callback(value));
      else if (status === FULFILLED) this.resolve(next, value);
      else this.reject(next, value);
    } catch (error) {
      this.reject(next, error);
      this.noteThrown(error);
    }
  }

  noteThrown(error: unknown): void {
    // ngMock marks the failures that must reach the test, whatever the app catches.
    if ((error as Dictionary | undefined)?.$$passToExceptionHandler === true) this.onError(error);
    else this.hooks.onPromiseThrow?.(error);
  }
}

export interface PromiseHooks {
  /** Is shown what a promise's callback throws, once that has become a rejection. */
  onPromiseThrow?(error: unknown): void;
  /** Whether an unhandled rejection goes unreported. */
  excusesRejection?(reason: unknown): boolean;
}

interface CourierOptions {
  later(task: Task): void;
  onError: ExceptionHandler;
  observer: RejectionObserver;
  hooks: PromiseHooks;
}

type Verb = 'resolve' | 'reject';

interface PromiseMakers {
  Promise: new () => QPromise;
  settled(verb: Verb, result: unknown): QPromise;
}

/** Libraries add to the prototype, so each `$q` has a class of its own. */
export function createPromiseClass(courier: Courier): PromiseMakers {
  class Promise implements QPromise {
    $$state: Outcome = { status: OPEN };

    // oxlint-disable-next-line no-thenable -- it is a promise
    then<Next>(onValue?: unknown, onError?: unknown, onProgress?: unknown): QPromise<Next> {
      const isIdle = onValue === undefined && onError === undefined && onProgress === undefined;
      const next: QPromise = isIdle ? this : new Promise();
      if (!isIdle) courier.subscribe(this, { next, onValue, onError, onProgress });
      return next as QPromise<Next>;
    }

    catch(onError: unknown): QPromise {
      return this.then(null, onError);
    }

    /** Every ending is passed on as a promise, so each takes the same turns. The order of an app's callbacks rests on that. */
    finally(onEnd: unknown, onProgress?: unknown): QPromise {
      const fail = (reason: unknown): QPromise => settled('reject', reason);
      const passOn =
        (verb: Verb) =>
        (result: unknown): unknown => {
          const again = (): QPromise => settled(verb, result);
          try {
            const wait = isFunction(onEnd) && onEnd();
            return isThenable(wait) ? wait.then(again, fail) : again();
          } catch (error) {
            courier.noteThrown(error);
            return fail(error);
          }
        };
      return this.then(passOn('resolve'), passOn('reject'), onProgress);
    }
  }

  function settled(verb: Verb, result: unknown): QPromise {
    const promise = new Promise();
    courier[verb](promise, result);
    return promise;
  }

  exposeMethods(Promise);
  return { Promise, settled };
}
