import type { Runner, RunnerClass } from './types.ts';

/** A runner for work that is over already. Its callbacks still come later. */
export function completedRunner(Runner: RunnerClass): Runner {
  const runner = new Runner();
  runner.complete(true);
  return runner;
}

/** One runner for several. `onCancel` names what cancelling it does to them. */
export function combineRunners(Runner: RunnerClass, parts: Runner[], onCancel: 'end' | 'cancel'): Runner {
  let cancelled = false;
  const whole = new Runner({
    end: () => parts.forEach((part) => part.end()),
    cancel() {
      cancelled = true;
      parts.forEach((part) => part[onCancel]());
    },
  });
  Runner.all(parts, (status) => whole.complete(status && !cancelled));
  return whole;
}
