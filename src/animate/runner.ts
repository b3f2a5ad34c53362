import type { Task } from '../util/types.ts';
import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import type { FrameGate } from './frames.ts';

/** `false` means that the animation was cancelled. */
type Done = (outcome?: unknown) => void;

type Host = Partial<Record<'pause' | 'resume' | 'end' | 'cancel', Task>>;

export interface Runner {
  done(callback: Done): void;
  complete(outcome?: unknown): void;
  cancel(): void;
}

export type RunnerClass = new (host?: Host) => Runner;

/** `$$AnimateRunner`: the handle on one animation, which is also a promise of its end. */
function createRunnerClass(q: Q, openGate: () => FrameGate, isHidden: () => boolean, timeout: Timeout): RunnerClass {
  return class AnimateRunner implements Runner {
    declare host: Host;
    readonly #gate = openGate();
    #callbacks: Done[] | undefined = [];
    #isCompleting = false;
    #promise: QPromise | undefined;

    constructor(host?: Host) {
      this.setHost(host);
    }

    /** Runs the steps one after another, until one reports `false`. */
    static chain(steps: ((next: Done) => void)[], done: Done): void {
      const run = (index: number): void =>
        index === steps.length
          ? done(true)
          : steps[index]((outcome) => (outcome === false ? done(false) : run(index + 1)));
      run(0);
    }

    static all(runners: Runner[], done: Done): void {
      let remaining = runners.length;
      let overall: unknown = true;
      for (const runner of runners) {
        runner.done((outcome) => {
          overall &&= outcome;
          if (!--remaining) done(overall);
        });
      }
    }

    setHost(host?: Host): void {
      this.host = host ?? {};
    }

    done(callback: Done): void {
      if (this.#callbacks) this.#callbacks.push(callback);
      else callback();
    }

    progress(): void {}

    getPromise(): QPromise {
      return (this.#promise ??= q((resolve, reject) =>
        this.done((outcome) => (outcome === false ? reject() : resolve())),
      ));
    }

    // oxlint-disable-next-line no-thenable -- callers chain on it
    then(...callbacks: Parameters<QPromise['then']>): QPromise {
      return this.getPromise().then(...callbacks);
    }

    catch(callback: () => unknown): QPromise {
      return this.getPromise().catch(callback);
    }

    finally(callback: () => unknown): QPromise {
      return this.getPromise().finally(callback);
    }

    pause(): void {
      this.host.pause?.();
    }

    resume(): void {
      this.host.resume?.();
    }

    end(): void {
      this.host.end?.();
      this.#finish(true);
    }

    cancel(): void {
      this.host.cancel?.();
      this.#finish(false);
    }

    /** Finishes after a frame, so that the caller has time to attach callbacks. A hidden page gets no frames. */
    complete(outcome?: unknown): void {
      if (this.#isCompleting || !this.#callbacks) return;
      this.#isCompleting = true;
      const finish = (): void => this.#finish(outcome);
      if (isHidden()) timeout(finish, 0, false);
      else this.#gate(finish);
    }

    #finish(outcome: unknown): void {
      const callbacks = this.#callbacks;
      this.#callbacks = undefined;
      for (const callback of callbacks ?? []) callback(outcome);
    }
  };
}

export const runnerFactory = ['$q', '$$animateAsyncRun', '$$isDocumentHidden', '$timeout', createRunnerClass];
