import type { Node } from '../expression/ast.ts';
import type { Derive, Input, Read } from '../expression/expression.ts';
import { noop } from '../util/functions.ts';
import { isFunction, isObject, isSame } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

/** A scope, as far as watchers and the digest know: the data that expressions read. */
export type ScopeData = Dictionary;

export type ChangeListener = (value: never, previous: never, scope: never) => void;

/** Tells changes inside a value, by keeping a snapshot of it. */
export interface Comparer {
  snapshot(value: unknown): unknown;
  matches(value: unknown, snapshot: unknown): boolean;
}

/** Equal to no value. */
export const UNSEEN: unknown = {};

/** What stands for an input in comparisons: a date's time, say. `UNSEEN` if it must always count as changed. */
export function fingerprintOf(value: unknown, { inspected }: Input): unknown {
  if (!isObject(value)) return value;
  const primitive: unknown = isFunction(value.valueOf) ? value.valueOf() : value;
  return inspected && isObject(primitive) ? UNSEEN : primitive;
}

export const differs = (print: unknown, known: unknown): boolean => print === UNSEEN || !isSame(print, known);

/** One class serves every kind of watch, so that the digest's loop meets a single shape. */
export class Watcher {
  /** Runs on every pass. While it returns `idleRead`, nothing else is done. */
  read: Read = noop;
  /** What `read` gave when the watcher was last found up to date, or `UNSEEN` if the same value may hide a change. */
  idleRead = UNSEEN;
  /** Turns what was read into the watched value. */
  derive: Derive | undefined = undefined;
  /** Present if what `derive` gave may be used again for as long as this input's fingerprint stays the same. */
  input: Input | undefined = undefined;
  fingerprint = UNSEEN;
  /** With several inputs, `read` derives the value itself, and keeps their fingerprints here. */
  fingerprints: unknown[] | undefined = undefined;
  /** The inputs as parsed, if none of them calls or assigns anything. */
  trees: Node[] | undefined = undefined;
  derived: unknown = undefined;
  last = UNSEEN;
  /** Named as in AngularJS, whose debugging tools show it. */
  exp: unknown;
  isRetired = false;
  listener: ChangeListener;
  comparer: Comparer | undefined;

  constructor(exp: unknown, listener: ChangeListener, comparer?: Comparer) {
    this.exp = exp;
    this.listener = listener;
    this.comparer = comparer;
  }

  /** The watched value if it has changed, and otherwise `UNSEEN`. */
  changedValue(raw: unknown, scope: ScopeData): unknown {
    const { derive, input, comparer, last } = this;
    let value = raw;
    let isVolatile = false;
    if (derive) {
      const print = input ? fingerprintOf(raw, input) : UNSEEN;
      if (differs(print, this.fingerprint)) this.derived = derive(raw, scope);
      this.fingerprint = print;
      value = this.derived;
      isVolatile = print !== raw;
    }
    // What may change while `raw` stays the same must come back here on every pass.
    if (!this.isRetired) this.idleRead = isVolatile || (comparer && isObject(value)) ? UNSEEN : raw;
    return last !== UNSEEN && (comparer ? comparer.matches(value, last) : isSame(value, last)) ? UNSEEN : value;
  }

  /** The record stays in its list until the next pass, so a pass under way keeps its place. */
  retire(): void {
    this.read = noop;
    this.idleRead = this.derive = undefined;
    this.isRetired = true;
  }
}
