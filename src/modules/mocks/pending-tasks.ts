import type { ITimeoutService } from 'angular';
import type { MockBrowser } from './browser.ts';
import { describePending } from './defer.ts';

export class FlushPendingTasksProvider {
  $get = ['$browser', (browser: MockBrowser) => (delay?: number) => browser.defer.flush(delay)];
}

export class VerifyNoPendingTasksProvider {
  $get = ['$browser', (browser: MockBrowser) => (type?: string) => browser.defer.verifyNoPendingTasks(type)];
}

const TIMEOUTS_ONLY_HINT = "\n\nNo timeout is among them. `$verifyNoPendingTasks('$timeout')` checks timeouts alone.";

/** Both methods cover every kind of deferred task, not only timeouts. */
function addTimeoutControls(timeout: ITimeoutService, browser: MockBrowser): ITimeoutService {
  return Object.assign(timeout, {
    flush(delay?: number): void {
      browser.defer.flush(delay);
    },
    verifyNoPendingTasks(): void {
      const tasks = browser.defer.getPendingTasks();
      if (!tasks.length) return;
      const hint = tasks.some(({ type }) => type === '$timeout') ? '' : TIMEOUTS_ONLY_HINT;
      throw new Error(describePending(tasks) + hint);
    },
  });
}

export const timeoutDecorator = ['$delegate', '$browser', addTimeoutControls];
