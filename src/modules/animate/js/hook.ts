import type { Runner, RunnerClass, Startable } from '../types.ts';

export type Done = (status?: unknown) => void;

/** One call to a method of a registered animation. */
export class HookCall {
  readonly runner: Runner;
  private over = false;
  private cleanUp?: (cancelled: boolean) => void;

  /** The hook calls `done`, or returns an animator or a runner to wait for. It may also return a clean-up function. */
  constructor(Runner: RunnerClass, call: (done: Done) => unknown) {
    this.runner = new Runner({ end: () => this.finish(false), cancel: () => this.finish(true) });
    const done: Done = (status) => {
      this.finish(status === false);
      this.runner.complete(status !== false);
    };

    let result = call(done);
    if (typeof (result as Startable | undefined)?.start === 'function') result = (result as Startable).start();
    if (result instanceof Runner) {
      const inner = result;
      inner.done((status) => {
        this.cleanUp = undefined;
        if (!this.over) done(status);
      });
      this.cleanUp = (cancelled) => (cancelled ? inner.cancel() : inner.end());
    } else if (typeof result === 'function') {
      this.cleanUp = result as (cancelled: boolean) => void;
    }
  }

  private finish(cancelled: boolean): void {
    if (this.over) return;
    this.over = true;
    const { cleanUp } = this;
    cleanUp?.(cancelled);
  }
}
