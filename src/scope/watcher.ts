import type { Node } from '../expression/ast.ts';
import type { Derive, Input, Read } from '../expression/expression.ts';
import { noop } from '../util/functions.ts';
import { isFunction, isObject, isSame } from '../util/kinds.ts';
import type { Scope } from './scope.ts';

export type WatchListener<Value = unknown> = (value: Value, previous: Value, scope: Scope) => void;

/** Tells changes inside a value, by keeping a snapshot of it. */
export interface Comparer {
  snapshot(value: unknown): unknown;
  matches(value: unknown, snapshot: unknown): boolean;
}

/** Equal to no value. */
export const UNSEEN: unknown = {};

/** What stands for an input in comparisons: a date's time, say. `UNSEEN` if it must always count as changed. */
export function fingerprint(value: unknown, { inspected }: Input): unknown {
  if (!isObject(value)) return value;
  const primitive: unknown = isFunction(value.valueOf) ? value.valueOf() : value;
  return inspected && isObject(primitive) ? UNSEEN : primitive;
}

export const differs = (print: unknown, known: unknown): boolean => print === UNSEEN || !isSame(print, known);

/** One class serves every kind of watch, so that the digest's loop meets a single shape. */
export class Watcher {
  /** Runs on every pass. While it returns `seen`, nothing else is done. */
  read: Read = noop;
  seen = UNSEEN;
  /** Turns what was read into the watched value. */
  derive: Derive | undefined = undefined;
  /** Present if what `derive` gave may be used again for as long as this input's fingerprint stays the same. */
  input: Input | undefined = undefined;
  print = UNSEEN;
  /** With several inputs, `read` derives the value itself, and keeps their fingerprints here. */
  prints: unknown[] | undefined = undefined;
  /** The inputs as parsed, if none of them calls or assigns anything. */
  trees: Node[] | undefined = undefined;
  derived: unknown = undefined;
  last = UNSEEN;
  /** Named as in AngularJS, whose debugging tools show it. */
  exp: unknown;
  isRetired = false;
  readonly listener: WatchListener;
  readonly comparer: Comparer | undefined;

  constructor(exp: unknown, listener: WatchListener, comparer?: Comparer) {
    this.exp = exp;
    this.listener = listener;
    this.comparer = comparer;
  }

  /** The watched value if it has changed, and otherwise `UNSEEN`. */
  changedValue(raw: unknown, scope: Scope): unknown {
    const { derive, input, comparer, last } = this;
    let value = raw;
    let isVolatile = false;
    if (derive) {
      const print = input ? fingerprint(raw, input) : UNSEEN;
      if (differs(print, this.print)) this.derived = derive(raw, scope);
      this.print = print;
      value = this.derived;
      isVolatile = print !== raw;
    }
    // What may change while `raw` stays the same must come back here on every pass.
    if (!this.isRetired) this.seen = isVolatile || (comparer && isObject(value)) ? UNSEEN : raw;
    return last !== UNSEEN && (comparer ? comparer.matches(value, last) : isSame(value, last)) ? UNSEEN : value;
  }

  /** The record stays in its list until the next pass, so a pass under way keeps its place. */
  retire(): void {
    this.read = noop;
    this.seen = this.derive = undefined;
    this.isRetired = true;
  }
}
