import type { Read } from '../expression/expression.ts';
import { noop } from '../util/functions.ts';
import { isSame } from '../util/kinds.ts';
import type { Scope } from './scope.ts';

export type WatchListener<Value = unknown> = (value: Value, previous: Value, scope: Scope) => void;

/** Tells changes inside a value, by keeping a snapshot of it. */
export interface Comparer {
  snapshot(value: unknown): unknown;
  matches(value: unknown, snapshot: unknown): boolean;
}

/** Equal to no value. */
export const UNSEEN: unknown = {};

export class Watcher {
  /** Runs on every pass. While it returns `seen`, nothing else is done. */
  read: Read = noop;
  seen = UNSEEN;
  /** Turns what was read into the watched value. */
  refine: ((raw: unknown, scope: Scope) => unknown) | undefined = undefined;
  /** Whether `refine` may give a new value for the same input, even a primitive. */
  stateful = false;
  last = UNSEEN;
  /** Named as in AngularJS, whose debugging tools show it. */
  exp: unknown;
  listener: WatchListener | null;
  readonly comparer: Comparer | undefined;

  constructor(exp: unknown, listener: WatchListener, comparer?: Comparer) {
    this.exp = exp;
    this.listener = listener;
    this.comparer = comparer;
  }

  /** The watched value if it has changed, and otherwise `UNSEEN`. */
  changedValue(raw: unknown, scope: Scope): unknown {
    const { refine, comparer, last } = this;
    const value = refine ? refine(raw, scope) : raw;
    // What may change while `raw` stays the same must come back here on every pass.
    const isVolatile =
      this.stateful || (refine && typeof raw === 'object' && raw) || (comparer && typeof value === 'object');
    if (this.listener) this.seen = isVolatile ? UNSEEN : raw;
    return last !== UNSEEN && (comparer ? comparer.matches(value, last) : isSame(value, last)) ? UNSEEN : value;
  }

  /** The record stays in its list until the next pass, so a pass under way keeps its place. */
  retire(): void {
    this.read = noop;
    this.seen = this.refine = undefined;
    this.listener = null;
  }
}
