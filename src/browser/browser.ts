import type { Elements } from '../dom/types.ts';
import type { DigestHost } from '../scope/digest.ts';
import { noop } from '../util/functions.ts';
import type { Task } from '../util/types.ts';
import { AddressBar, type AddressListener } from './address-bar.ts';
import type { Log } from './log.ts';
import type { Sniffer } from './sniffer.ts';
import type { TaskTracker } from './task-tracker.ts';

/** `$browser`: everything that tests replace in order to control time and the address. */
export interface Browser extends DigestHost {
  isMock: boolean;
  url(): string;
  url(url: string, replace?: boolean, state?: unknown): unknown;
  state(): unknown;
  onUrlChange(listener: AddressListener): AddressListener;
  baseHref(): string;
  $$incOutstandingRequestCount(kind?: string): void;
  $$completeOutstandingRequest(task: Task, kind?: string): void;
  notifyWhenNoOutstandingRequests(callback: Task, kind?: string): void;
}

function createDefer(window: Window, tasks: TaskTracker): Browser['defer'] {
  const kinds = new Map<unknown, string | undefined>();

  function defer(task: Task, delay?: number | null, kind?: string): number {
    tasks.incTaskCount(kind);
    // Not called as a method, since tests give `$window` a copy of the real one's properties.
    const { setTimeout } = window;
    const id = setTimeout(() => {
      kinds.delete(id);
      tasks.completeTask(task, kind);
    }, delay || 0);
    kinds.set(id, kind);
    return id;
  }

  defer.cancel = (id: unknown): boolean => {
    const kind = kinds.get(id);
    if (!kinds.delete(id)) return false;
    const { clearTimeout } = window;
    clearTimeout(id as number);
    tasks.completeTask(noop, kind);
    return true;
  };
  return defer;
}

function createBrowser(window: Window, page: Elements, sniffer: Sniffer, tasks: TaskTracker): Browser {
  const address = new AddressBar(window, () => sniffer.history);
  const browser = {
    isMock: false,
    url(url?: string, replace?: boolean, state: unknown = null): unknown {
      if (!url) return address.url;
      address.go(url, replace, state);
      return browser;
    },
    state: () => address.state,
    onUrlChange: (listener: AddressListener) => (address.listen(listener), listener),
    baseHref: () => (page.find('base').attr('href') ?? '').replace(/^(?:https?:)?\/\/[^/]*/, ''),
    defer: createDefer(window, tasks),
    $$checkUrlChange: () => address.check(),
    $$applicationDestroyed: () => address.stopListening(),
    $$incOutstandingRequestCount: tasks.incTaskCount,
    $$completeOutstandingRequest: tasks.completeTask,
    notifyWhenNoOutstandingRequests: tasks.notifyWhenNoPendingTasks,
  };
  return browser as Browser;
}

export const browserFactory = [
  '$window',
  '$document',
  '$sniffer',
  '$log',
  '$$taskTrackerFactory',
  (window: Window, page: Elements, sniffer: Sniffer, log: Log, track: (log: Log) => TaskTracker) =>
    createBrowser(window, page, sniffer, track(log)),
];
