import type { IPromise, ITimeoutService } from 'angular';
import { withSuffix, words } from '../class-names.ts';
import { applyClasses, applyEndState, applyStyles, changesClasses, hasStyles } from '../options.ts';
import type { ClassWriter, Options, Runner, RunnerClass } from '../types.ts';
import type { Deadlines } from './deadlines.ts';
import { watchForEnd } from './end-watcher.ts';
import { TimingStyles, rememberStyles } from './inline-styles.ts';
import { needsTransition, overrideAtSetup, overrideAtStart, overrideEasing } from './overrides.ts';
import type { StyleReader } from './style-reader.ts';
import { type Timing, kindsIn, milliseconds, orGivenDuration, seconds } from './timing.ts';

export interface CssTools {
  reader: StyleReader;
  deadlines: Deadlines;
  timeout: ITimeoutService;
  classWriter: ClassWriter;
  Runner: RunnerClass;
}

/** A transition whose negative delay outlasts it never starts, so styles apply at once. This outlasts any. */
const UNKNOWN_DURATION = 9999;

/**
 * One CSS animation. `prepare` gives the element its starting look, with transitions held off. A frame after `start`,
 * the active classes and the `to` styles set it moving. `close` leaves only the end state.
 */
export class CssAnimation {
  /** Such as `ng-enter` and `open-add`. The `-active` and `-stagger` classes are named after them. */
  private readonly setupClasses: string[];
  private readonly styles: TimingStyles;
  private readonly addedClasses: string[] = [];
  private timing?: Timing;
  private staggerDelay = 0;
  private staggerTimer?: IPromise<void>;
  private runner?: Runner;
  private stopWatching?: () => void;
  private restoreStyles?: () => void;
  private state: 'set' | 'playing' | 'paused' | 'endedWhilePaused' | 'closed' = 'set';

  constructor(
    private readonly element: JQLite,
    private readonly node: Element,
    private readonly options: Options,
    private readonly tools: CssTools,
  ) {
    this.styles = new TimingStyles(node);
    this.setupClasses = [
      ...words(options.event).map((event) => (options.structural ? `ng-${event}` : event)),
      ...withSuffix(words(options.addClass), '-add'),
      ...withSuffix(words(options.removeClass), '-remove'),
    ];
    if (options.cleanupStyles) {
      this.restoreStyles = rememberStyles(node, Object.keys({ ...options.from, ...options.to }));
    }
  }

  /** Returns whether there may be something to play. */
  prepare(): boolean {
    const { element, node, options, styles, setupClasses } = this;
    const { reader, classWriter } = this.tools;
    if (!node.parentNode || seconds(options.duration) === 0) return false;
    if (!setupClasses.length && !hasStyles(options.to) && !options.keyframeStyle) return false;

    const withClasses = changesClasses(options);
    if (options.applyClassesEarly) applyClasses(classWriter, element, options);

    const key = reader.keyFor(node, setupClasses.join());
    const turn = reader.takeTurn(key);
    const index = options.staggerIndex ?? turn;
    const stagger = index > 0 && options.stagger == null ? this.measureStagger(key) : undefined;

    if (!options.$$skipPreparationClasses) this.addClasses(setupClasses);
    overrideAtSetup(styles, options);
    const timing = (this.timing = orGivenDuration(this.measureSetup(key), options));
    // A class can bring its own transition, which shows only once it is applied. Where it has been, as on the rows of
    // a list with ng-class, only the first sibling waits a frame to see.
    const mayAnimateLater = withClasses && !(options.applyClassesEarly && turn > 0);
    if (!timing.duration && !mayAnimateLater) return false;

    this.staggerDelay = index * (seconds(options.stagger) ?? staggerStep(stagger, timing));
    if (timing.transition.duration || needsTransition(options, timing)) this.holdTransitions(timing.duration);
    if (timing.animation.duration && this.staggerDelay > 0) styles.set('animation-play-state', 'paused');
    applyStyles(element, options, 'from');
    return true;
  }

  start(): Runner {
    if (this.runner) return this.runner;
    const { Runner, reader, timeout } = this.tools;
    const runner = (this.runner = new Runner({
      end: () => this.close(),
      cancel: () => this.close(false),
      pause: () => this.pause(),
      resume: () => this.resume(),
    }));
    if (this.state === 'closed') {
      runner.complete(true);
      return runner;
    }
    reader.afterReflow(() => {
      if (this.state === 'closed' || this.staggerDelay <= 0) return this.play();
      this.staggerTimer = timeout(() => this.play(), milliseconds(this.staggerDelay), false);
    });
    return runner;
  }

  close(finished = true): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    const { element, options, addedClasses } = this;
    const { classWriter, timeout } = this.tools;
    if (this.staggerTimer) timeout.cancel(this.staggerTimer);
    this.stopWatching?.();
    if (addedClasses.length) classWriter.removeClass(element, addedClasses.join(' '));
    this.styles.clear();
    applyEndState(classWriter, element, options);
    this.restoreStyles?.();
    options.onDone?.();
    this.runner?.complete(finished);
  }

  private play(): void {
    this.staggerTimer = undefined;
    if (this.state === 'closed') return;
    const { element, node, options, styles } = this;
    const { reader, classWriter, deadlines } = this.tools;
    if (!node.parentNode) return this.close();

    styles.unset('transition-delay');
    styles.unset('animation-play-state');
    overrideAtStart(styles, options, this.timing!);
    applyClasses(classWriter, element, options);
    this.addClasses(withSuffix(this.setupClasses, '-active'));

    const timing = (this.timing = orGivenDuration(reader.share(node, reader.keyFor(node, 'active')), options));
    if (!timing.duration) return this.close();
    overrideEasing(styles, options, timing);
    applyStyles(element, options, 'to');

    this.state = 'playing';
    const onEnd = (): void => {
      if (this.state === 'playing') this.close();
      else if (this.state === 'paused') this.state = 'endedWhilePaused';
    };
    this.stopWatching = watchForEnd({ element, node, timing, deadlines, onEnd, onDeadline: () => this.close() });
  }

  /** A transition cannot be paused, but its classes stay until `resume`. */
  private pause(): void {
    if (this.state !== 'playing') return;
    this.state = 'paused';
    if (this.timing!.animation.duration) this.styles.set('animation-play-state', 'paused');
  }

  private resume(): void {
    if (this.state === 'endedWhilePaused') this.close();
    if (this.state !== 'paused') return;
    this.state = 'playing';
    this.styles.unset('animation-play-state');
  }

  private holdTransitions(duration: number): void {
    if (!this.options.skipBlocking) this.styles.set('transition-delay', `-${duration}s`);
  }

  private addClasses(names: string[]): void {
    if (!names.length) return;
    this.addedClasses.push(...names);
    this.tools.classWriter.addClass(this.element, names.join(' '));
  }

  private measureSetup(key: string): Timing {
    const { reader } = this.tools;
    return reader.share(this.node, key, () => {
      // Reading styles would itself start a transition towards the setup classes.
      this.holdTransitions(UNKNOWN_DURATION);
      const timing = reader.read(this.node);
      this.styles.unset('transition-delay');
      return timing;
    });
  }

  private measureStagger(key: string): Timing | undefined {
    if (!this.setupClasses.length) return undefined;
    const { element, node } = this;
    const { reader, classWriter } = this.tools;
    return reader.share(node, `${key} stagger`, () => {
      const classes = withSuffix(this.setupClasses, '-stagger').join(' ');
      classWriter.addClass(element, classes);
      const timing = reader.read(node);
      classWriter.removeClass(element, classes);
      return timing;
    });
  }
}

/** A `-stagger` rule is a delay without a duration. A delay with one belongs to some other rule. */
function staggerStep(stagger: Timing | undefined, timing: Timing): number {
  if (!stagger) return 0;
  return Math.max(0, ...kindsIn(timing).map((kind) => (stagger[kind].duration ? 0 : stagger[kind].delay)));
}
