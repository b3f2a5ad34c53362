import { codedError, describe } from '../util/errors.ts';
import { attempt } from '../util/functions.ts';
import { isError, isFunction, isObject, isThenable } from '../util/kinds.ts';
import type { Callable, Dictionary, ExceptionHandler, Task } from '../util/types.ts';

// Apps and debuggers read these numbers from `promise.$$state.status`.
const FOLLOWING = -1;
const PENDING = 0;
const FULFILLED = 1;
const REJECTED = 2;

interface Reaction {
  derived: QPromise;
  callbacks: [onValue: unknown, onError: unknown, onProgress: unknown];
}

interface State {
  status: number;
  value?: unknown;
  pending?: Reaction[];
  /** Whether somebody has dealt with a rejection. Libraries set it under this name to silence one. */
  pur?: boolean;
  isQueued?: boolean;
}

type Callback<Value, Result> = ((value: Value) => Result | QPromise<Result>) | null;

export interface QPromise<Value = unknown> {
  $$state: State;
  $$timeoutId?: unknown;
  $$intervalId?: unknown;
  then<Result = Value>(
    onValue?: Callback<Value, Result>,
    onError?: Callback<never, Result>,
    onProgress?: unknown,
  ): QPromise<Result>;
  catch(onError: Callback<never, unknown>): QPromise;
  finally(callback: () => unknown, onProgress?: unknown): QPromise<Value>;
}

export function markHandled(promise: QPromise): void {
  if (promise.$$state) promise.$$state.pur = true;
}

/** Errors that went to `$exceptionHandler` and also rejected a promise. ngExtras does not report those again. */
export const reportedErrors = new WeakSet<object>();

export function markReported(error: unknown): unknown {
  if (isObject(error)) reportedErrors.add(error);
  return error;
}

/** Settles promises and runs their callbacks, on whatever clock `nextTick` gives it. */
export class PromiseEngine {
  readonly prototype: object;
  readonly #nextTick: (task: Task) => void;
  readonly #onError: ExceptionHandler;
  readonly #reportsUnhandled: boolean;
  readonly #rejected: State[] = [];
  #queuedCount = 0;

  constructor(nextTick: (task: Task) => void, onError: ExceptionHandler, reportsUnhandled: boolean) {
    this.#nextTick = nextTick;
    this.#onError = onError;
    this.#reportsUnhandled = reportsUnhandled;
    this.prototype = promisePrototype(this);
  }

  create(): QPromise {
    const promise: QPromise = Object.create(this.prototype);
    promise.$$state = { status: PENDING };
    return promise;
  }

  subscribe({ $$state: state }: QPromise, callbacks: Reaction['callbacks']): QPromise {
    const derived = this.create();
    (state.pending ??= []).push({ derived, callbacks });
    if (state.status > PENDING) this.#queue(state);
    return derived;
  }

  resolve(promise: QPromise, value: unknown): void {
    if (promise.$$state.status !== PENDING) return;
    if (value !== promise) return this.#follow(promise, value);
    const advice = DEV && 'Resolve it with a value, or with another promise.';
    this.reject(promise, codedError('$q:qcycle', 'A promise was resolved with itself', advice, TypeError));
  }

  reject(promise: QPromise, reason: unknown): void {
    if (promise.$$state.status === PENDING) this.#settle(promise, REJECTED, reason);
  }

  notify({ $$state: { status, pending } }: QPromise, progress: unknown): void {
    if (status > PENDING || !pending?.length) return;
    this.#nextTick(() => {
      for (const { derived, callbacks } of [...pending]) {
        const onProgress = callbacks[2];
        attempt(() => this.notify(derived, isFunction(onProgress) ? onProgress(progress) : progress), this.#onError);
      }
    });
  }

  /** Puts off the report of unhandled rejections until the returned function is called. */
  holdReports(): Task {
    this.#queuedCount++;
    return () => {
      if (!--this.#queuedCount && this.#rejected.length) this.#nextTick(this.#reportUnhandled);
    };
  }

  #follow(promise: QPromise, value: unknown): void {
    let isAnswered = false;
    const once = (action: (result: unknown) => void) => (result: unknown) => {
      if (isAnswered) return;
      isAnswered = true;
      action(result);
    };
    const fail = once((reason) => this.#settle(promise, REJECTED, reason));
    try {
      const then = isObject(value) || isFunction(value) ? (value as Dictionary).then : undefined;
      if (!isFunction(then)) return this.#settle(promise, FULFILLED, value);
      promise.$$state.status = FOLLOWING;
      const succeed = once((result) => this.#follow(promise, result));
      then.call(value, succeed, fail, (progress: unknown) => this.notify(promise, progress));
    } catch (error) {
      fail(error);
    }
  }

  #settle({ $$state: state }: QPromise, status: number, value: unknown): void {
    state.status = status;
    state.value = value;
    if (state.pending) {
      this.#queue(state);
    } else if (status === REJECTED && this.#reportsUnhandled && !state.pur) {
      if (this.#rejected.push(state) === 1 && !this.#queuedCount) this.#nextTick(this.#reportUnhandled);
    }
  }

  #queue(state: State): void {
    if (state.isQueued) return;
    state.isQueued = true;
    this.#queuedCount++;
    this.#nextTick(() => {
      const reactions = state.pending!;
      state.isQueued = false;
      state.pending = undefined;
      state.pur = true;
      try {
        for (const reaction of reactions) this.#react(state, reaction);
      } finally {
        if (!--this.#queuedCount && this.#reportsUnhandled) this.#nextTick(this.#reportUnhandled);
      }
    });
  }

  #react({ status, value }: State, { derived, callbacks }: Reaction): void {
    const callback = callbacks[status - FULFILLED];
    try {
      if (isFunction(callback)) this.resolve(derived, callback(value));
      else if (status === FULFILLED) this.resolve(derived, value);
      else this.reject(derived, value);
    } catch (error) {
      this.reject(derived, error);
      // ngMock marks its own errors so, to fail the test instead of merely rejecting a promise.
      if ((error as Dictionary | undefined)?.$$passToExceptionHandler === true) this.#onError(error);
    }
  }

  /** Waits until no callbacks are queued, since any of them may still attach a handler. */
  readonly #reportUnhandled = (): void => {
    while (!this.#queuedCount && this.#rejected.length) {
      const state = this.#rejected.shift()!;
      if (state.pur) continue;
      state.pur = true;
      // An error is passed on itself, so the text need only show what was added to it.
      const message = `Possibly unhandled rejection: ${describe(isError(state.value) ? { ...state.value } : state.value)}`;
      if (isError(state.value)) this.#onError(state.value, message);
      else this.#onError(message);
    }
  };
}

/** Each `$q` has a prototype of its own, which apps extend. */
function promisePrototype(engine: PromiseEngine): object {
  const settled = (how: 'resolve' | 'reject') => (result: unknown) => {
    const promise = engine.create();
    engine[how](promise, result);
    return promise;
  };

  return {
    then(this: QPromise, onValue: unknown, onError: unknown, onProgress: unknown): QPromise {
      if (onValue === undefined && onError === undefined && onProgress === undefined) return this;
      return engine.subscribe(this, [onValue, onError, onProgress]);
    },
    catch(this: QPromise, onError: Callable): QPromise {
      return this.then(null, onError);
    },
    finally(this: QPromise, callback: unknown, onProgress: unknown): QPromise {
      const before = (proceed: (result: unknown) => unknown) => (result: unknown) => {
        const outcome = isFunction(callback) ? callback() : undefined;
        return isThenable(outcome) ? outcome.then(() => proceed(result)) : proceed(result);
      };
      return this.then(before(settled('resolve')), before(settled('reject')), onProgress);
    },
  };
}
