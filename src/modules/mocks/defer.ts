import { remove } from './host.ts';

export interface DeferredTask {
  id: number;
  type: string;
  time: number;
  fn(): void;
}

/** The core's count of unfinished work, by type of task. */
export interface TaskTracker {
  DEFAULT_TASK_TYPE: string;
  incTaskCount(type?: string): void;
  completeTask(task: () => void, type?: string): void;
  notifyWhenNoPendingTasks(callback: () => void, type?: string): void;
}

/** Tests read and replace these on `$browser`, so the queue lives there. */
export interface TaskQueue {
  deferredFns: DeferredTask[];
  deferredNextId: number;
}

export interface Defer {
  (task: () => void, delay?: number | null, type?: string): number;
  now: number;
  cancel(id: number): boolean;
  flush(delay?: number | null): void;
  getPendingTasks(type?: string): DeferredTask[];
  formatPendingTasks(tasks: DeferredTask[]): string[];
  verifyNoPendingTasks(type?: string): void;
}

const formatTasks = (tasks: DeferredTask[]): string[] =>
  tasks.map(({ id, type, time }) => `{id: ${id}, type: ${type}, time: ${time}}`);

export function describePending(tasks: DeferredTask[]): string {
  return [`Deferred tasks to flush (${tasks.length}):`, ...formatTasks(tasks)].join('\n  ');
}

/** `$browser.defer` over a clock that moves only when flushed. */
export function createDefer(queue: TaskQueue, tracker: TaskTracker): Defer {
  function schedule(fn: () => void, delay?: number | null, type?: string): number {
    const task = {
      id: queue.deferredNextId++,
      type: type || tracker.DEFAULT_TASK_TYPE,
      time: defer.now + (Number(delay) || 0),
      fn,
    };
    const place = queue.deferredFns.findLastIndex(({ time }) => time <= task.time) + 1;
    queue.deferredFns.splice(place, 0, task);
    tracker.incTaskCount(task.type);
    return task.id;
  }

  function cancel(id: number): boolean {
    const task = queue.deferredFns.find((pending) => pending.id === id);
    if (task) tracker.completeTask(() => remove(queue.deferredFns, task), task.type);
    return Boolean(task);
  }

  function flush(delay?: number | null): void {
    const until = delay === undefined ? queue.deferredFns.at(-1)?.time : defer.now + Number(delay);
    if (until === undefined) throw new Error('No deferred tasks to be flushed');

    while (queue.deferredFns[0]?.time <= until) {
      const { fn, time, type } = queue.deferredFns.shift()!;
      // What this task schedules counts from its own moment.
      defer.now = time;
      tracker.completeTask(fn, type);
    }
    defer.now = until;
  }

  function getPendingTasks(type?: string): DeferredTask[] {
    return type ? queue.deferredFns.filter((task) => task.type === type) : queue.deferredFns;
  }

  function verifyNoPendingTasks(type?: string): void {
    const tasks = getPendingTasks(type);
    if (tasks.length) throw new Error(describePending(tasks));
  }

  const defer: Defer = Object.assign(schedule, {
    now: 0,
    cancel,
    flush,
    getPendingTasks,
    formatPendingTasks: formatTasks,
    verifyNoPendingTasks,
  });
  return defer;
}
