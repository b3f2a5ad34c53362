// Reports the rejections that nobody has heard of by the time that no news is on its way any more.
import { isObject } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';

export interface Rejection {
  value?: unknown;
  /** Whether a reaction has had the news, or a report was made. Libraries set it to silence a promise. */
  pur?: boolean;
}

export const markHeard = (rejection: Rejection): void => void (rejection.pur = true);

/** Errors that have gone to `$exceptionHandler` already, and are now passed on as a rejection. */
export const reportedErrors = new WeakSet<object>();

export function markReported(error: unknown): unknown {
  if (isObject(error)) reportedErrors.add(error);
  return error;
}

export class RejectionObserver {
  private readonly later: (task: Task) => void;
  private readonly report: ((reason: unknown) => void) | undefined;
  private readonly suspects: Rejection[] = [];
  /** Deliveries under way, and holds. Any of them may yet lead to a handler. */
  private awaited = 0;

  /** Without `report`, it does nothing. */
  constructor(later: (task: Task) => void, report: ((reason: unknown) => void) | undefined) {
    this.later = later;
    this.report = report;
  }

  rejected(rejection: Rejection): void {
    if (this.report && !rejection.pur && this.suspects.push(rejection) === 1) this.reviewIfIdle();
  }

  departed(): void {
    this.awaited++;
  }

  arrived(): void {
    this.awaited--;
    this.reviewIfIdle();
  }

  private reviewIfIdle(): void {
    if (!this.awaited && this.suspects.length) this.later(() => this.review());
  }

  private review(): void {
    while (!this.awaited && this.suspects.length) {
      const rejection = this.suspects.shift()!;
      if (rejection.pur) continue;
      markHeard(rejection);
      this.report!(rejection.value);
    }
  }
}
