import { placeAfter, wrapParent } from '../dom/library-content.ts';
import { keepingFocus, moveAfter } from '../dom/tree.ts';
import type { Elements } from '../dom/types.ts';
import { isStock } from '../util/functions.ts';
import type { Task } from '../util/types.ts';
import type { Animate } from './animate.ts';
import type { ClassChanges } from './class-changes.ts';
import type { RequestFrame } from './frames.ts';
import type { AnimationOptions, AnimationQueue } from './instant.ts';

/**
 * How built-in directives reach `$animate`. While nothing has replaced it or its queue, no one can see a runner or an
 * options object, so the DOM is changed directly. That is checked at each call, because tests add spies at any time.
 */
export class Animator {
  readonly animate: Animate;
  readonly #queue: AnimationQueue;
  readonly #classChanges: ClassChanges;
  /** Tests replace `$$rAF`, and then expect a frame to be waiting after each change. */
  readonly #hasOwnFrames: boolean;

  constructor(animate: Animate, queue: AnimationQueue, classChanges: ClassChanges, requestFrame: RequestFrame) {
    this.animate = animate;
    this.#queue = queue;
    this.#classChanges = classChanges;
    this.#hasOwnFrames = isStock(requestFrame);
  }

  /** Whether nobody can observe a call to this method of `$animate`. */
  canSkip(method: 'enter' | 'move' | 'leave'): boolean {
    return this.#isUnseen(this.animate[method]);
  }

  enter(element: Elements, after: Node | Elements, entered?: Task): void {
    if (!entered && this.canSkip('enter')) return placeAfter(after, element);
    // As in 1.8.3, a row is given only the node before it.
    whenDone(this.animate.enter(element, 'nodeType' in after ? null : wrapParent(after), after), entered);
  }

  move(element: Elements, after: Node): void {
    if (!this.canSkip('move')) this.animate.move(element, null, after);
    else if (!moveAfter(after, element)) keepingFocus(() => placeAfter(after, element));
  }

  /** `left` is not called for an animation that is cancelled. */
  leave(element: Elements, left?: Task): void {
    if (!this.canSkip('leave')) return whenDone(this.animate.leave(element), left);
    element.remove();
    left?.();
  }

  setClass(element: Elements, added: string, removed: string): void {
    if (this.#isUnseen(this.animate.setClass)) this.#classChanges.queue(element, added, removed);
    else this.animate.setClass(element, added, removed);
  }

  toggleClass(element: Elements, names: string, isOn: boolean, options?: AnimationOptions): void {
    const animate = this.animate;
    const method = isOn ? animate.addClass : animate.removeClass;
    if (this.#isUnseen(method)) this.#classChanges.queue(element, isOn ? names : '', isOn ? '' : names);
    else if (options) method.call(animate, element, names, { ...options });
    else method.call(animate, element, names);
  }

  #isUnseen(method: object): boolean {
    return this.#hasOwnFrames && isStock(method) && isStock(this.#queue.push);
  }
}

function whenDone(runner: ReturnType<Animate['leave']>, task?: Task): void {
  if (task) runner.done((outcome) => outcome !== false && task());
}
