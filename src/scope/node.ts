import { sameItems } from '../util/collections.ts';
import { noop } from '../util/functions.ts';
import type { Dictionary, SomeFunction } from '../util/types.ts';
import { NO_FAMILY } from './families.ts';
import type { Swept } from './sweep.ts';
import { Watcher, type ScopeData } from './watcher.ts';

/** Shared by every scope that has no watchers, and never added to. */
export const NO_WATCHERS: Watcher[] = [];

/**
 * The part of a scope that the digest walks. Scopes inherit by prototype, so they come in thousands of shapes and
 * every read on them is slow. Nodes all have one shape.
 */
export class ScopeNode implements Swept {
  watchers = NO_WATCHERS;
  family = NO_FAMILY;
  idleInputs: unknown[] | null = null;
  firstChild: ScopeNode | null = null;
  next: ScopeNode | null = null;
  parent: ScopeNode | null = null;
  lastChild: ScopeNode | null = null;
  previous: ScopeNode | null = null;
  suspended = false;
  /** How many scopes have inherited from this one. */
  heirs = 0;
  /**
   * Whether few other scopes look like this one to the engine: a prototype has a shape of its own, and its heirs
   * another. Its caches then only fill up, and `Reflect.get`, which has none, is the quicker way to read.
   */
  hasOwnShape = false;
  isTranscluded: boolean | undefined = undefined;
  /** Whether `watchers` must be looked over before a pass: some have been removed, or the app holds the list. */
  stale = false;
  /** The watchers as the app sees them, newest first, once it has asked for them. What it does to that list counts. */
  lent: Watcher[] | null = null;
  /** `disposed` is a scope that was destroyed itself, and `destroyed` one that went with an ancestor. */
  state: 'alive' | 'disposing' | 'destroyed' | 'disposed' = 'alive';
  /** A removed listener leaves a hole, so that a dispatch under way keeps its place. */
  listeners: Dictionary<SomeFunction[]> | null = null;
  /** Listeners for each event in this subtree, so that a broadcast can skip the subtrees with none. Not `$destroy`'s. */
  listenerCounts: Map<string, number> | null = null;
  scope!: ScopeData;
  /** The node of the scope that this one inherits from, unless it is isolated. */
  readonly base: ScopeNode | null;

  constructor(base: ScopeNode | null) {
    this.base = base;
  }

  get isDestroyed(): boolean {
    return this.state === 'destroyed' || this.state === 'disposed';
  }

  /**
   * Whether the scope's methods do nothing any more. An isolated scope that went with its parent is not inert:
   * components call `$apply` on one from callbacks that outlive them.
   */
  get isInert(): boolean {
    if (this.state !== 'destroyed') return this.state === 'disposed';
    let { base } = this;
    while (base?.state === 'destroyed') base = base.base;
    return base?.state === 'disposed';
  }

  /** Call this whenever the list may have changed other than by growing. */
  setWatchers(watchers: Watcher[]): void {
    this.watchers = watchers;
    this.family = NO_FAMILY;
    this.idleInputs = null;
  }

  /** Takes on what the app has done to the list that it holds, and tells whether it had. A sweep under way then ends. */
  followApp(): boolean {
    const { lent, watchers } = this;
    if (!lent) return false;
    // An app may write a watcher by hand, with `get` and `fn`.
    lent.forEach((each: object, index) => {
      if (!(each instanceof Watcher)) lent[index] = Object.assign(new Watcher(undefined, noop), each);
    });
    const isActive = (watcher: Watcher): boolean => !watcher.isRetired;
    const wanted = lent.filter(isActive).reverse();
    if (sameItems(wanted, watchers.filter(isActive))) return false;
    watchers.length = 0;
    this.setWatchers(wanted);
    return true;
  }

  append(child: ScopeNode): void {
    child.parent = this;
    child.previous = this.lastChild;
    if (this.lastChild) this.lastChild.next = child;
    else this.firstChild = child;
    this.lastChild = child;
  }

  /** Leaves the tree. The node keeps `parent` and `next`, so that a walk that stands on it can go on. */
  detach(walks: Walks): void {
    const { parent, previous, next } = this;
    if (parent?.firstChild === this) parent.firstChild = next;
    if (parent?.lastChild === this) parent.lastChild = previous;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    this.previous = this.firstChild = this.lastChild = null;
    walks.forget(this);
  }
}

/** Cuts a detached node's last link once no walk can stand on it. One leaked scope would else hold all later ones. */
export class Walks {
  readonly #detached: ScopeNode[] = [];
  #depth = 0;

  run<Result>(walk: () => Result): Result {
    this.#depth++;
    try {
      return walk();
    } finally {
      if (!--this.#depth) while (this.#detached.length) this.#detached.pop()!.next = null;
    }
  }

  forget(node: ScopeNode): void {
    if (this.#depth) this.#detached.push(node);
    else node.next = null;
  }
}

/** The node after `node` in a depth-first walk of `root`, with or without the children of `node`. */
export function following(node: ScopeNode, root: ScopeNode, descend: boolean): ScopeNode | null {
  if (descend && node.firstChild) return node.firstChild;
  for (let current: ScopeNode | null = node; current && current !== root; current = current.parent) {
    if (current.next) return current.next;
  }
  return null;
}
