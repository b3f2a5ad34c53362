import type { Task } from '../util/types.ts';
import type { Scope, WatchListener } from './types.ts';

/** Calls `listener` once for each pass in which any of the expressions changed. */
export function watchGroup(scope: Scope, expressions: unknown[], listener: WatchListener<unknown[]>): Task {
  const values: unknown[] = expressions.map(() => undefined);
  let previous: unknown[] | undefined;
  let isQueued = false;
  let isStopped = false;

  function report(): void {
    isQueued = false;
    if (isStopped && !expressions.length) return;
    const before = previous ?? values;
    previous = [...values];
    listener(values, before, scope);
  }

  function queueReport(): void {
    if (!isQueued) scope.$evalAsync(report);
    isQueued = true;
  }

  if (!expressions.length) queueReport();
  const stops = expressions.map((expression, index) =>
    scope.$watch(expression, (value) => {
      values[index] = value;
      if (expressions.length === 1) report();
      else queueReport();
    }),
  );
  return () => {
    isStopped = true;
    for (const stop of stops) stop();
  };
}
