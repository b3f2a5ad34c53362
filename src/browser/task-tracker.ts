import { attempt } from '../util/functions.ts';
import type { Task } from '../util/types.ts';

export interface TaskTracker {
  ALL_TASKS_TYPE: string;
  DEFAULT_TASK_TYPE: string;
  incTaskCount(kind?: string): void;
  completeTask(task: Task, kind?: string): void;
  notifyWhenNoPendingTasks(callback: Task, kind?: string): void;
}

const ALL = '$$all$$';
const DEFAULT = '$$default$$';

/** Counts the timers and requests under way, so that end-to-end tests can wait for a quiet page. */
export function createTaskTracker(log: { error(error: unknown): void }): TaskTracker {
  const counts = new Map<string, number>();
  const waiting: { kind: string; callback: Task }[] = [];

  function change(kind: string | undefined, step: number): void {
    if (step < 0 && !counts.get(kind || DEFAULT)) return;
    for (const key of [kind || DEFAULT, ALL]) counts.set(key, (counts.get(key) ?? 0) + step);
  }

  function wake(): void {
    for (let index; (index = waiting.findLastIndex(({ kind }) => !counts.get(kind))) >= 0;) {
      attempt(waiting.splice(index, 1)[0].callback, (error) => log.error(error));
    }
  }

  return {
    ALL_TASKS_TYPE: ALL,
    DEFAULT_TASK_TYPE: DEFAULT,
    incTaskCount: (kind) => change(kind, 1),
    completeTask(task, kind) {
      try {
        task();
      } finally {
        change(kind, -1);
        wake();
      }
    },
    notifyWhenNoPendingTasks(callback, kind) {
      if (counts.get(kind || ALL)) waiting.push({ kind: kind || ALL, callback });
      else callback();
    },
  };
}
