import { hasStyles } from '../options.ts';
import type { Options } from '../types.ts';
import type { TimingStyles } from './inline-styles.ts';
import { type Timing, kindsIn, seconds } from './timing.ts';

/** Writes the options that decide whether there is anything to animate. */
export function overrideAtSetup(styles: TimingStyles, options: Options): void {
  const duration = seconds(options.duration);
  if (options.transitionStyle) styles.set('transition', options.transitionStyle);
  if (options.keyframeStyle) styles.set('animation', options.keyframeStyle);
  if (duration === undefined) return;
  if (options.transitionStyle || styles.hasOwnTransition) styles.set('transition-duration', `${duration}s`);
  else styles.set('transition', `${duration}s linear all`);
}

/** Whether the `to` styles need a transition of ours, because the stylesheet's may not cover them. */
export const needsTransition = (options: Options, timing: Timing): boolean =>
  hasStyles(options.to) &&
  timing.duration > 0 &&
  !timing.coversAll &&
  !options.transitionStyle &&
  seconds(options.duration) === undefined;

/** Writes the options that adjust the transitions and keyframes that were found. */
export function overrideAtStart(styles: TimingStyles, options: Options, timing: Timing): void {
  const duration = seconds(options.duration);
  const delay = seconds(options.delay);
  const kinds = new Set(kindsIn(timing));
  if (needsTransition(options, timing)) {
    styles.set('transition', `${timing.duration}s linear all`);
    kinds.add('transition');
  }
  if (kinds.has('animation')) {
    if (duration !== undefined) styles.set('animation-duration', `${duration}s`);
    if (options.delay === true) styles.set('animation-delay', `${timing.animation.delay}s`);
  }
  for (const kind of kinds) {
    if (delay !== undefined) styles.set(`${kind}-delay`, `${delay}s`);
    if (options.easing) styles.set(`${kind}-timing-function`, options.easing);
  }
}

/** Eases what only the active classes brought to light. */
export function overrideEasing(styles: TimingStyles, { easing }: Options, timing: Timing): void {
  if (easing) for (const kind of kindsIn(timing)) styles.set(`${kind}-timing-function`, easing);
}
