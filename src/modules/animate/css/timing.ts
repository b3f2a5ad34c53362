/** The longest of an element's transitions, or of its keyframe animations, in seconds. */
export interface Span {
  duration: number;
  delay: number;
}

export interface Timing {
  transition: Span;
  animation: Span;
  /** Whether the transition covers every property. */
  coversAll: boolean;
  duration: number;
}

/** The two prefixes of the CSS properties and events involved. */
export type Kind = 'transition' | 'animation';
const KINDS: Kind[] = ['transition', 'animation'];

export const kindsIn = (timing: Timing): Kind[] => KINDS.filter((kind) => timing[kind].duration > 0);

/** A computed list of times, which browsers give in seconds. */
const numbers = (list = ''): number[] => list.split(',').map((item) => parseFloat(item) || 0);

export function parseTiming(style: Partial<CSSStyleDeclaration>): Timing {
  const transition = {
    duration: Math.max(...numbers(style.transitionDuration)),
    delay: Math.max(...numbers(style.transitionDelay)),
  };
  const counts = numbers(style.animationIterationCount);
  // An endless animation counts as one round, or its element would never be let go.
  const lengths = numbers(style.animationDuration).map((once, index) => once * (counts[index % counts.length] || 1));
  const animation = { duration: Math.max(...lengths), delay: Math.max(...numbers(style.animationDelay)) };
  return {
    transition,
    animation,
    coversAll: transition.duration > 0 && style.transitionProperty === 'all',
    duration: Math.max(transition.duration, animation.duration),
  };
}

/** An element outside the document has no computed style, but a given duration still holds. Unit tests rely on it. */
export function orGivenDuration(timing: Timing, options: { duration?: unknown; delay?: unknown }): Timing {
  const duration = seconds(options.duration);
  if (timing.duration || !duration) return timing;
  return { ...timing, transition: { duration, delay: seconds(options.delay) ?? 0 }, duration };
}

/** An option's number of seconds, which may come from an attribute as text. */
export function seconds(value: unknown): number | undefined {
  const number = typeof value === 'string' ? parseFloat(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export const milliseconds = (time: number): number => Math.round(time * 1000);
