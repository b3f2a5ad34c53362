import type { ILogService } from 'angular';
import { createDefer, type Defer, type DeferredTask, type TaskTracker } from './defer.ts';
import { angular } from './host.ts';

type UrlListener = (url: string, state: unknown) => void;
type TrackerFactory = (log: ILogService) => TaskTracker;

/** A `$browser` with an address bar and a clock of its own. */
export class MockBrowser {
  isMock = true;
  $$url = 'http://server/';
  $$lastUrl = this.$$url;
  $$baseHref = '/';
  /** Undefined until a URL is set, so that the first `poll()` after that reports a change even to the same URL. */
  $$state: unknown;
  $$lastState: unknown;
  pollFns: (() => void)[] = [];
  deferredFns: DeferredTask[] = [];
  deferredNextId = 0;
  defer: Defer;
  $$incOutstandingRequestCount: TaskTracker['incTaskCount'];
  $$completeOutstandingRequest: TaskTracker['completeTask'];
  notifyWhenNoOutstandingRequests: TaskTracker['notifyWhenNoPendingTasks'];

  constructor(log: ILogService, createTracker: TrackerFactory) {
    const tracker = createTracker(log);
    this.defer = createDefer(this, tracker);
    this.$$incOutstandingRequestCount = (type) => tracker.incTaskCount(type);
    this.$$completeOutstandingRequest = (task, type) => tracker.completeTask(task, type);
    this.notifyWhenNoOutstandingRequests = (callback, type) => tracker.notifyWhenNoPendingTasks(callback, type);
  }

  url(url?: string, _replace?: boolean, state: unknown = null): string | this {
    if (!url) return this.$$url;
    this.$$url = url.endsWith('#') ? url.slice(0, -1) : url;
    // The history API stores a clone.
    this.$$state = angular.copy(state);
    return this;
  }

  state(): unknown {
    return this.$$state;
  }

  baseHref = (): string => this.$$baseHref;

  /** The listener hears of a change at the next `poll()`. */
  onUrlChange = (listener: UrlListener): UrlListener => {
    this.pollFns.push(() => {
      if (this.$$url === this.$$lastUrl && this.$$state === this.$$lastState) return;
      this.$$lastUrl = this.$$url;
      this.$$lastState = this.$$state;
      listener(this.$$url, this.$$state);
    });
    return listener;
  };

  poll(): void {
    this.pollFns.forEach((check) => check());
  }

  $$checkUrlChange = angular.noop;
  $$applicationDestroyed = angular.noop;
}

// Suites copy the mock with `for…in`, to wrap it.
for (const name of ['url', 'state', 'poll']) Object.defineProperty(MockBrowser.prototype, name, { enumerable: true });

export class BrowserProvider {
  $get = [
    '$log',
    '$$taskTrackerFactory',
    (log: ILogService, createTracker: TrackerFactory) => new MockBrowser(log, createTracker),
  ];
}
