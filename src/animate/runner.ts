// A runner is a signal that fires once, with `false` for a cancelled animation, and a host that it forwards commands to.
import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import { exposeMethods } from '../util/functions.ts';
import type { FrameGate } from './frames.ts';

type Command = 'end' | 'cancel' | 'pause' | 'resume';
type Host = Partial<Record<Command, () => void>>;
type Listener = (outcome?: unknown) => unknown;

export interface Runner {
  done(listener: Listener): void;
  complete(outcome?: unknown): void;
  cancel(): void;
}

export type RunnerClass = new (host?: Host) => Runner;

/** Plain data, since apps copy and proxy runners. */
interface Signal {
  /** Gone once it has fired. */
  listeners: Listener[] | null;
  /** Until it is used, this lets the signal fire no sooner than a frame after its making. */
  gate: FrameGate | null;
}

function fire(signal: Signal, outcome: unknown): void {
  const { listeners } = signal;
  signal.gate = null;
  // A listener that is added by another one still hears the outcome.
  while (listeners?.length) listeners.shift()!(outcome);
  signal.listeners = null;
}

/** Fires when all the runners have. */
function all(runners: Runner[], listener: Listener): void {
  let missing = runners.length;
  let verdict: unknown = true;
  for (const runner of runners) {
    runner.done((outcome) => {
      verdict &&= outcome;
      if (!--missing) listener(verdict);
    });
  }
}

/** Starts each step when the one before it has reported, unless that was `false`. */
function chain(steps: ((report: Listener) => void)[], listener: Listener): void {
  const from = (index: number): unknown =>
    index < steps.length
      ? steps[index]((outcome) => (outcome === false ? listener(false) : from(index + 1)))
      : listener(true);
  from(0);
}

function createRunnerClass(q: Q, makeGate: () => FrameGate, isHidden: () => boolean, timeout: Timeout): RunnerClass {
  class AnimateRunner implements Runner {
    declare host: Host;
    declare promise?: QPromise;
    declare $$signal: Signal;

    constructor(host?: Host) {
      this.setHost(host);
      this.$$signal = { listeners: [], gate: makeGate() };
    }

    setHost(host?: Host): void {
      this.host = host || {};
    }

    done(listener: Listener): void {
      if (!this.$$signal.listeners?.push(listener)) listener();
    }

    complete(outcome?: unknown): void {
      const signal = this.$$signal;
      const { gate } = signal;
      if (!gate) return;
      signal.gate = null;
      const task = (): void => fire(signal, outcome);
      // A hidden page gets no frames.
      if (isHidden()) timeout(task, 0, false);
      else gate(task);
    }

    end(): void {
      this.host.end?.();
      fire(this.$$signal, true);
    }

    cancel(): void {
      this.host.cancel?.();
      fire(this.$$signal, false);
    }

    pause(): void {
      this.host.pause?.();
    }

    resume(): void {
      this.host.resume?.();
    }

    /** Drivers report how far they are, which nobody asks. */
    progress(): void {}

    getPromise(): QPromise {
      return (this.promise ??= q((resolve, reject) =>
        this.done((outcome) => (outcome === false ? reject() : resolve())),
      ));
    }
  }

  for (const name of ['then', 'catch', 'finally'] as const) {
    Object.assign(AnimateRunner.prototype, {
      [name](this: AnimateRunner, first?: () => unknown, second?: () => unknown): QPromise {
        return this.getPromise()[name](first!, second);
      },
    });
  }
  exposeMethods(AnimateRunner);
  return Object.assign(AnimateRunner, { all, chain });
}

export const runnerFactory = ['$q', '$$animateAsyncRun', '$$isDocumentHidden', '$timeout', createRunnerClass];
