import type { IExceptionHandlerService, IScope } from 'angular';
import type { AnimationCache } from '../cache.ts';
import type { ScheduleFrames } from '../frame-scheduler.ts';
import { prepareOptions } from '../options.ts';
import type { ClassWriter, Driver, GivenOptions, GroupDetails, Runner, RunnerClass, SingleDetails } from '../types.ts';
import { type Act, groupByDepth } from './grouping.ts';
import { Playback } from './playback.ts';

export interface DirectorSetup {
  driverNames: string[];
  getDriver: (name: string) => Driver;
  rootScope: IScope;
  scheduleFrames: ScheduleFrames;
  cache: AnimationCache;
  Runner: RunnerClass;
  classWriter: ClassWriter;
  report: IExceptionHandlerService;
}

/** Hands a digest's animations to the drivers, ancestors a frame before descendants, whose styles may rest on theirs. */
export class Director {
  private batch: Playback[] = [];

  constructor(private readonly setup: DirectorSetup) {}

  play(element: JQLite, event: string, options?: GivenOptions): Runner {
    const playback = new Playback(element, event, prepareOptions(options), this.setup);
    if (!this.setup.driverNames.length) playback.close(true);
    else if (this.batch.push(playback) === 1) this.setup.rootScope.$$postDigest(() => this.startBatch());
    return playback.runner;
  }

  private startBatch(): void {
    const levels = groupByDepth(this.batch.filter((playback) => !playback.closed));
    this.batch = [];
    for (const act of levels.slice(1).flat()) for (const member of act.members) member.markWaiting();
    this.setup.scheduleFrames(levels.map((acts) => [() => this.startLevel(acts)]));
  }

  private startLevel(acts: Act[]): void {
    const still = new Set<string>();
    for (const act of acts) {
      try {
        this.startAct(act, still);
      } catch (error) {
        // A faulty animation must not strand its element, nor those after it.
        for (const member of act.members) member.close(false);
        this.setup.report(error as Error);
      }
    }
  }

  /** `still` holds the likenesses that no driver wanted: the other rows of a list need not be asked about. */
  private startAct(act: Act, still: Set<string>): void {
    for (const member of act.members) if (!member.node.parentNode) member.close(true);
    const [first, second] = act.members.filter((member) => !member.closed);
    if (!first) return;

    const likeness = second ? undefined : this.likenessOf(first);
    if (likeness && still.has(likeness)) return first.close(true);

    const runner = this.drive(
      second && act.anchors
        ? { from: first.begin(), to: second.begin(), classes: act.classes, anchors: act.anchors }
        : first.begin(),
    );
    if (!runner && likeness) still.add(likeness);
    for (const member of second ? [first, second] : [first]) {
      if (runner) member.follow(runner);
      else member.close(true);
    }
  }

  /** Equal for siblings that only their classes could set in motion, and whose classes agree. */
  private likenessOf({ node, event, options }: Playback): string | undefined {
    if (options.to || options.duration != null || options.transitionStyle || options.keyframeStyle) return undefined;
    return `${this.setup.cache.cacheKey(node, event, options.addClass, options.removeClass)} ${options.tempClasses}`;
  }

  private drive(details: SingleDetails | GroupDetails): Runner | undefined {
    for (const name of this.setup.driverNames.slice().reverse()) {
      const offer = this.setup.getDriver(name)(details);
      if (offer) return typeof offer === 'function' ? offer() : offer.start?.();
    }
    return undefined;
  }
}
