// What the relay in the page and the command agree on.

/** Hands an app's `$legacy` to the relay. */
export const LEGACY_EVENT = 'gradian-try-legacy';

export const LEVELS = ['error', 'warning', 'legacy', 'unswapped'] as const;

export interface Message {
  /** The text of `legacy` is the name of a feature. `unswapped` is a page that still runs on AngularJS. */
  level: (typeof LEVELS)[number];
  text: string;
  /** How often it has happened again since the last message. Absent the first time. */
  repeats?: number;
}
