// The private names of scopes and watchers.
import type { Read } from '../expression/expression.ts';
import { deepComparer } from '../scope/comparers.ts';
import { Digest } from '../scope/digest.ts';
import { following, NO_WATCHERS, ScopeNode } from '../scope/node.ts';
import { SCOPE_BASE } from '../scope/scope.ts';
import type { Scope } from '../scope/types.ts';
import { Watcher } from '../scope/watcher.ts';
import { noop } from '../util/functions.ts';
import type { Dictionary } from '../util/types.ts';
import { exposeFields, fieldsIn, readers, type Forward } from './expose.ts';

type Link = 'firstChild' | 'lastChild' | 'next' | 'previous';

/** Material rewrites the links to take a subtree out of the digest. */
const link = (name: Link): Forward<Scope> => ({
  get() {
    const node = this.$$node;
    // A node that has left keeps `next` for a while, for the walks that stand on it.
    return (node?.state !== 'disposed' && node?.[name]?.scope) || null;
  },
  set(scope: Scope | null) {
    this.$$node[name] = scope?.$$node ?? null;
  },
});

function lend(node: ScopeNode, watchers: Watcher[]): Watcher[] {
  node.stale = true;
  return (node.lent = watchers);
}

function subtreeOf(top: ScopeNode): ScopeNode[] {
  const nodes: ScopeNode[] = [];
  for (let node: ScopeNode | null = top; node; node = following(node, top, true)) nodes.push(node);
  return nodes;
}

const activeIn = ({ lent, watchers }: ScopeNode): Watcher[] =>
  (lent ?? watchers).filter((watcher) => !watcher.isRetired);

/** The queues are the root's, so an isolated scope has none. */
function queuesOf({ $$node, $$digest }: Scope): Digest | undefined {
  let node = $$node;
  while (node?.base) node = node.base;
  return node === $$digest?.root ? $$digest : undefined;
}

const SCOPE_NAMES: Dictionary<Forward<Scope>> = {
  $$childHead: link('firstChild'),
  $$childTail: link('lastChild'),
  $$nextSibling: link('next'),
  $$prevSibling: link('previous'),
  ...fieldsIn((scope: Scope) => scope.$$node, { $$suspended: 'suspended' }),
  ...fieldsIn((scope: Scope) => scope.$$digest, {
    $$phase: 'phase',
  }),
  ...readers<Scope>({
    $$asyncQueue: (scope) => queuesOf(scope)?.asyncTasks,
    $$postDigestQueue: (scope) => queuesOf(scope)?.afterDigest,
    $$applyAsyncQueue: (scope) => queuesOf(scope)?.batch,
  }),
  $$destroyed: {
    get() {
      return this.$$node?.isDestroyed;
    },
    set(isDestroyed: boolean) {
      this.$$node.state = isDestroyed ? 'destroyed' : 'alive';
    },
  },
  $$transcluded: {
    get() {
      return this.$$node?.isTranscluded ?? this.$$node?.base?.scope.$$transcluded;
    },
    set(isTranscluded: boolean | undefined) {
      this.$$node.isTranscluded = isTranscluded;
    },
  },
  $$watchers: {
    get() {
      const node = this.$$node;
      return node?.lent ?? (!node || node.watchers === NO_WATCHERS ? null : lend(node, activeIn(node).reverse()));
    },
    set(watchers: Watcher[] | null) {
      const node = this.$$node;
      lend(node, watchers ?? []);
      node.followApp();
      this.$$digest.lastChanged = null;
      if (watchers) return;
      node.lent = null;
      node.setWatchers(NO_WATCHERS);
    },
  },
  $$listeners: {
    get() {
      return this.$$node && (this.$$node.listeners ??= {});
    },
    set(listeners: ScopeNode['listeners']) {
      this.$$node.listeners = listeners;
    },
  },
  // Both counts are worked out when asked for, so an app that keeps them in step need not be heard.
  $$watchersCount: {
    get() {
      return this.$$node && subtreeOf(this.$$node).reduce((total, node) => total + activeIn(node).length, 0);
    },
    set: noop,
  },
  $$listenerCount: {
    get() {
      const counts: Dictionary<number> = Object.fromEntries(this.$$node?.listenerCounts ?? []);
      for (const { listeners } of this.$$node ? subtreeOf(this.$$node) : [])
        listeners?.$destroy?.forEach(() => (counts.$destroy = (counts.$destroy ?? 0) + 1));
      return counts;
    },
    set: noop,
  },
};

/** Profilers wrap `get` and `fn`, and apps call them to force a binding. */
const WATCHER_NAMES: Dictionary<Forward<Watcher>> = {
  ...fieldsIn((watcher: Watcher) => watcher, { fn: 'listener' }),
  get: {
    get() {
      const { read, derive } = this;
      return derive ? (scope: unknown) => derive(read(scope), scope) : read;
    },
    set(read: Read) {
      if (!this.isRetired) this.read = read;
      this.derive = this.input = this.trees = this.fingerprints = undefined;
    },
  },
  eq: {
    get() {
      return this.comparer === deepComparer;
    },
    set(isDeep: boolean) {
      this.comparer = isDeep ? deepComparer : undefined;
    },
  },
};

export function exposeScopes(): void {
  Object.defineProperty(SCOPE_BASE, '$$isolateBindings', { value: null, writable: true });
  exposeFields(SCOPE_BASE, SCOPE_NAMES);
  exposeFields(Watcher.prototype, WATCHER_NAMES);
}
