// What stands in for ngAnimate when it is not loaded: each animation jumps to its end.
import type { Elements } from '../dom/types.ts';
import { markStock, noop } from '../util/functions.ts';
import type { Dictionary, Task } from '../util/types.ts';
import { classTextOf, type ClassChanges } from './class-changes.ts';
import type { RequestFrame } from './frames.ts';
import type { Runner, RunnerClass } from './runner.ts';

export interface AnimationOptions {
  from?: Dictionary | null;
  to?: Dictionary | null;
  addClass?: string | null;
  removeClass?: string | null;
  tempClasses?: string;
  cleanupStyles?: boolean;
  $$prepared?: boolean;
}

export interface AnimationQueue extends Record<'on' | 'off' | 'pin' | 'enabled', (...args: unknown[]) => unknown> {
  push(element: Elements, event: string, options?: AnimationOptions, changeDom?: Task): Runner;
}

/** `$$animateQueue`. */
export const instantQueueFactory = [
  '$$AnimateRunner',
  '$$classChanges',
  (AnimateRunner: RunnerClass, classChanges: ClassChanges): AnimationQueue => {
    const push: AnimationQueue['push'] = (element, _event, options, changeDom) => {
      changeDom?.();
      for (const styles of [options?.from, options?.to]) if (styles) element.css(styles);
      classChanges.queue(element, classTextOf(options?.addClass), classTextOf(options?.removeClass));
      const runner = new AnimateRunner();
      runner.complete();
      return runner;
    };
    return { on: noop, off: noop, pin: noop, enabled: noop, push: markStock(push) };
  },
];

/** `$animateCss`. */
export const instantCssFactory = [
  '$$rAF',
  '$$AnimateRunner',
  (requestFrame: RequestFrame, AnimateRunner: RunnerClass) =>
    (element: Elements, given: AnimationOptions = {}) => {
      const { from, to, addClass, removeClass, cleanupStyles } = given;
      const runner = new AnimateRunner();
      // ngAnimate hands prepared options from step to step, and each clears what it has seen to.
      if (given.$$prepared) Object.assign(given, { from: null, to: null, addClass: null, removeClass: null });
      const style = (styles?: Dictionary | null): unknown => styles && !cleanupStyles && element.css(styles);
      style(from);

      function finish(): void {
        element.addClass(addClass ?? '').removeClass(removeClass ?? '');
        style(to);
        runner.complete();
      }

      const start = (): Runner => (requestFrame(finish), runner);
      return { start, end: start };
    },
];
