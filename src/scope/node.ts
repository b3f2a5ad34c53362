import type { Dictionary } from '../util/types.ts';
import type { Digest } from './digest.ts';
import type { EventListener } from './events.ts';
import { NO_FAMILY } from './families.ts';
import type { Scope } from './scope.ts';
import type { Watcher } from './watcher.ts';

/** Shared by every scope that has no watchers, and never added to. */
export const NO_WATCHERS: Watcher[] = [];

/**
 * The part of a scope that the digest walks. Scopes inherit by prototype, so they come in thousands of shapes and
 * every read on them is slow. Nodes all have one shape.
 */
export class ScopeNode {
  watchers = NO_WATCHERS;
  family = NO_FAMILY;
  /** For the family's sweep: the input values at which the watchers need no check. */
  quiet: unknown[] | null = null;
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
  /** Whether `watchers` holds removed ones, which the next pass drops. */
  stale = false;
  /** `disposed` is a scope that was destroyed itself, and `destroyed` one that went with an ancestor. */
  state: 'alive' | 'disposing' | 'destroyed' | 'disposed' = 'alive';
  /** A removed listener leaves a hole, so that a dispatch under way keeps its place. */
  listeners: Dictionary<EventListener[]> | null = null;
  /** Listeners for each event in this subtree, so that a broadcast can skip the subtrees with none. Not `$destroy`'s. */
  listenerCounts: Map<string, number> | null = null;
  scope!: Scope;
  /** The node of the scope that this one inherits from, unless it is isolated. */
  readonly base: ScopeNode | null;
  readonly digest: Digest;

  constructor(base: ScopeNode | null, digest: Digest) {
    this.base = base;
    this.digest = digest;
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
    this.quiet = null;
  }

  append(child: ScopeNode): void {
    child.parent = this;
    child.previous = this.lastChild;
    if (this.lastChild) this.lastChild.next = child;
    else this.firstChild = child;
    this.lastChild = child;
  }

  /** Leaves the tree. The node keeps `parent` and `next`, so that a walk that stands on it can go on. */
  detach(): void {
    const { parent, previous, next } = this;
    if (parent?.firstChild === this) parent.firstChild = next;
    if (parent?.lastChild === this) parent.lastChild = previous;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    this.previous = this.firstChild = this.lastChild = null;
    this.digest.walks.forget(this);
  }
}

/** A scope's node, read without the cost of a first look at a new shape. */
export const nodeOf = (scope: Scope): ScopeNode => Reflect.get(scope, '$$node');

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
