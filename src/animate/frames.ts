import type { Timeout } from '../async/timers.ts';
import type { Elements } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { markStock } from '../util/functions.ts';
import type { Task } from '../util/types.ts';

/** Asks for a frame, and returns a function that withdraws the request. */
export type RequestFrame = ((task: Task) => Task) & { supported: boolean };

const FRAME_MILLISECONDS = 16.66;

/** `$$rAF`. A simulated DOM may have no frames, and gets a timer instead. */
export const requestFrameFactory = [
  '$window',
  '$timeout',
  (window: Window, timeout: Timeout): RequestFrame => {
    const supported = Boolean(window.requestAnimationFrame);
    const request = (task: Task): Task => {
      if (!supported) {
        const timer = timeout(task, FRAME_MILLISECONDS, false);
        return () => timeout.cancel(timer);
      }
      const id = window.requestAnimationFrame(task);
      return () => window.cancelAnimationFrame(id);
    };
    return markStock(Object.assign(request, { supported }));
  },
];

export type FrameGate = (task: Task) => void;

/** `$$animateAsyncRun` makes gates. A gate holds tasks back until a frame has passed since it was made. */
export const frameGateFactory = [
  '$$rAF',
  (requestFrame: RequestFrame): (() => FrameGate) => {
    let waiting: Task[] = [];
    function release(): void {
      for (const task of waiting) task();
      waiting = [];
    }
    const wait = (task: Task): unknown => waiting.push(task) === 1 && requestFrame(release);
    return () => {
      let isOpen = false;
      wait(() => (isOpen = true));
      return (task) => (isOpen ? task() : wait(task));
    };
  },
];

export const isDocumentHiddenFactory = [
  '$document',
  '$rootScope',
  (page: Elements<Document>, root: Scope): (() => boolean) => {
    let isHidden = page[0]?.hidden;
    const update = (): unknown => (isHidden = page[0].hidden);
    page.on('visibilitychange', update);
    root.$on('$destroy', () => page.off('visibilitychange', update));
    return () => isHidden;
  },
];

/** `$$forceReflow`. The sum keeps a minifier from dropping the read. */
export const forceReflowFactory = [
  '$document',
  (page: Elements<Document>) =>
    (target?: HTMLElement | Elements): number =>
      ((target && ((target as Elements)[0] ?? target)) || page[0].body).offsetWidth + 1,
];
