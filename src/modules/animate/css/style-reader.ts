import type { AnimationCache } from '../cache.ts';
import type { ScheduleFrames } from '../frame-scheduler.ts';
import { styleOf } from '../nodes.ts';
import { type Timing, parseTiming } from './timing.ts';

export interface StyleReaderSetup {
  window: Pick<Window, 'getComputedStyle'>;
  cache: AnimationCache;
  scheduleFrames: ScheduleFrames;
  forceReflow: () => void;
}

/** Reads computed timings, once a frame for each kind of sibling, and runs tasks when the frame comes. */
export class StyleReader {
  private tasks: (() => void)[] = [];
  private awaitingFrame = false;

  constructor(private readonly setup: StyleReaderSetup) {}

  /** Siblings with the same key look alike to the stylesheet. */
  keyFor(node: Element, stage: string): string {
    return this.setup.cache.cacheKey(node, stage);
  }

  /** How many came before with this key in this frame. */
  takeTurn(key: string): number {
    const { cache } = this.setup;
    const turn = cache.count(key);
    cache.put(key, undefined, true);
    return turn;
  }

  read(node: Element): Timing {
    return parseTiming(this.setup.window.getComputedStyle(node) ?? {});
  }

  /** Calls `measure` unless a sibling with the same key and the same inline timing already has. */
  share(node: Element, key: string, measure = (): Timing => this.read(node)): Timing {
    const { cache } = this.setup;
    const fullKey = `${key}|${inlineTiming(node)}`;
    let timing = cache.get(fullKey) as Timing | undefined;
    if (!timing) {
      timing = measure();
      cache.put(fullKey, timing, timing.duration > 0);
    }
    return timing;
  }

  /** Makes sure that the next frame empties the cache. */
  awaitFrame(): void {
    this.awaitingFrame = true;
    this.setup.scheduleFrames.waitUntilQuiet(this.onFrame);
  }

  /** Runs the task once the browser has taken in the starting styles. */
  afterReflow(task: () => void): void {
    this.tasks.push(task);
    if (!this.awaitingFrame) this.awaitFrame();
  }

  private readonly onFrame = (): void => {
    const { tasks } = this;
    this.tasks = [];
    this.awaitingFrame = false;
    this.setup.cache.flush();
    if (tasks.length) this.setup.forceReflow();
    for (const task of tasks) task();
  };
}

function inlineTiming(node: Element): string {
  if (!node.hasAttribute('style')) return '';
  const style = styleOf(node);
  return [
    style.transitionProperty,
    style.transitionDuration,
    style.transitionDelay,
    style.animationDuration,
    style.animationDelay,
    style.animationIterationCount,
  ].join('|');
}
