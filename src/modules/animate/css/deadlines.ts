import type { IPromise, ITimeoutService } from 'angular';

interface Deadline {
  time: number;
  timer: IPromise<void>;
  tasks: Set<() => void>;
}

/**
 * Closes animations whose end event never comes. Those on one element share the latest deadline, since a newer
 * transition can restart an older one.
 */
export class Deadlines {
  private readonly byNode = new WeakMap<Node, Deadline>();

  constructor(private readonly timeout: ITimeoutService) {}

  add(node: Node, wait: number, task: () => void): void {
    const current = this.byNode.get(node);
    const time = Date.now() + wait;
    const tasks = (current?.tasks ?? new Set()).add(task);
    if (current && current.time >= time) return;
    if (current) this.timeout.cancel(current.timer);

    const expire = (): void => {
      this.byNode.delete(node);
      tasks.forEach((due) => due());
    };
    this.byNode.set(node, { time, tasks, timer: this.timeout(expire, wait, false) });
  }

  remove(node: Node, task: () => void): void {
    const current = this.byNode.get(node);
    if (!current?.tasks.delete(task) || current.tasks.size) return;
    this.byNode.delete(node);
    this.timeout.cancel(current.timer);
  }
}
