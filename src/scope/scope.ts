import { createTable } from '../util/collections.ts';
import { exposeMethods, isStock, markStock, noop } from '../util/functions.ts';
import { nextId } from '../util/identity.ts';
import { isFunction } from '../util/kinds.ts';
import type { Dictionary, Task } from '../util/types.ts';
import { deepComparer, shallowComparer } from './comparers.ts';
import { Digest, type DigestOptions } from './digest.ts';
import { broadcast, emit, forgetListeners, listen, type EventListener, type ScopeEvent } from './events.ts';
import { following, NO_WATCHERS, nodeOf, ScopeNode } from './node.ts';
import { watchRevisions } from './watch-collection.ts';
import { watchGroup } from './watch-group.ts';
import { addWatcher } from './watch.ts';
import type { Watcher, WatchListener } from './watcher.ts';

/** Past this many, a scope's heirs are probably the rows of a list, and worth the engine's caches. */
const FEW_HEIRS = 8;

/** A scope is the app's data and this API. All of its own state is on its node. */
export class Scope {
  [name: string]: unknown;
  declare $id: number;
  declare $parent: Scope | null;
  declare $root: Scope | null;
  declare $$node: ScopeNode;

  $new(isolate?: boolean, parent?: Scope | null): Scope {
    const base = nodeOf(this);
    const holder = parent ? nodeOf(parent) : base;
    const node = new ScopeNode(isolate ? null : base, base.digest);
    let child: Scope;
    if (!isolate && holder !== base && !base.heirs) {
      // Transcluded content is often an only heir. Given its prototype last, it costs the engine one shape, not four.
      child = Object.setPrototypeOf({ $$node: node, $id: nextId(), $parent: parent }, this);
    } else {
      child = isolate ? new base.digest.Scope() : Object.create(this);
      child.$$node = node;
      child.$id = nextId();
      child.$parent = parent || this;
    }
    node.scope = child;
    if (isolate) {
      child.$root = this.$root;
    } else {
      base.hasOwnShape = true;
      node.hasOwnShape = base.heirs++ < FEW_HEIRS;
      if (base.isDestroyed) node.state = 'destroyed';
    }
    holder.append(node);
    return child;
  }

  $watch<Value>(source: unknown, listener?: WatchListener<Value> | null, deep?: boolean): Task {
    const node = this.$$node;
    if (node.isInert) return noop;
    const expression = node.digest.parse(source);
    const onChange = isFunction(listener) ? listener : noop;
    if (expression.$$watchDelegate)
      return expression.$$watchDelegate(this as never, onChange as never, Boolean(deep), expression);
    return addWatcher(node, expression, onChange, deep ? deepComparer : undefined);
  }

  $watchCollection<Value>(source: unknown, listener: WatchListener<Value>): Task {
    const node = this.$$node;
    if (node.isInert) return noop;
    const onChange = isFunction(listener) ? listener : noop;
    if (!isStock(this.$watch)) return watchRevisions(this, source, onChange);
    return addWatcher(node, node.digest.parse(source), onChange, shallowComparer);
  }

  $watchGroup(sources: unknown[], listener: WatchListener<unknown[]>): Task {
    return this.$$node.isInert ? noop : watchGroup(this, sources, listener);
  }

  $digest(): void {
    if (!this.$$node.isInert) this.$$node.digest.run(this.$$node);
  }

  $suspend(): void {
    this.$$node.suspended = true;
  }

  $resume(): void {
    this.$$node.suspended = false;
  }

  $isSuspended(): boolean {
    return this.$$node.suspended;
  }

  $eval(source?: unknown, locals?: unknown): unknown {
    return this.$$node.digest.parse(source)(this, locals);
  }

  $evalAsync(source?: unknown, locals?: unknown): void {
    const { digest, isInert } = this.$$node;
    if (!isInert) digest.evalAsync({ scope: this, fn: digest.parse(source), locals });
  }

  $apply(source?: unknown): unknown {
    const { digest, isInert } = this.$$node;
    if (isInert) return undefined;
    try {
      digest.enter('$apply');
      try {
        return this.$eval(source);
      } finally {
        digest.phase = null;
      }
    } catch (error) {
      return void digest.onError(error);
    } finally {
      digestAll(digest);
    }
  }

  $applyAsync(source?: unknown): void {
    const { digest, isInert } = this.$$node;
    if (isInert) return;
    const expression = digest.parse(source);
    digest.applyAsync(source ? () => this.$eval(expression) : undefined);
  }

  $$postDigest(task: Task): void {
    this.$$node.digest.afterDigest.push(task);
  }

  $on(name: string, listener: EventListener): Task {
    return this.$$node.isInert ? noop : listen(this.$$node, String(name), listener);
  }

  $emit(name: string, ...args: unknown[]): ScopeEvent {
    return emit(this.$$node, name, args);
  }

  $broadcast(name: string, ...args: unknown[]): ScopeEvent {
    const node = this.$$node;
    return node.digest.walks.run(() => broadcast(node, name, args));
  }

  $destroy(): void {
    const node = this.$$node;
    if (node.state !== 'alive') return;
    node.state = 'disposing';
    this.$broadcast('$destroy');
    for (let each: ScopeNode | null = node; each; each = following(each, node, true)) {
      if (each.state === 'alive') each.state = 'destroyed';
    }
    if (node === node.digest.root) node.digest.host.$$applicationDestroyed();
    forgetListeners(node);
    node.state = 'disposed';
    node.detach();
    node.setWatchers(NO_WATCHERS);
    this.$parent = this.$root = null;
  }

  // The private names that libraries use. Material rewrites the links to take a subtree out of the digest.

  get $$childHead(): Scope | null {
    return this.$$node.firstChild?.scope ?? null;
  }
  set $$childHead(scope: Scope | null) {
    this.$$node.firstChild = scope?.$$node ?? null;
  }

  get $$childTail(): Scope | null {
    return this.$$node.lastChild?.scope ?? null;
  }
  set $$childTail(scope: Scope | null) {
    this.$$node.lastChild = scope?.$$node ?? null;
  }

  get $$nextSibling(): Scope | null {
    return (this.$$node.state !== 'disposed' && this.$$node.next?.scope) || null;
  }
  set $$nextSibling(scope: Scope | null) {
    this.$$node.next = scope?.$$node ?? null;
  }

  get $$prevSibling(): Scope | null {
    return this.$$node.previous?.scope ?? null;
  }
  set $$prevSibling(scope: Scope | null) {
    this.$$node.previous = scope?.$$node ?? null;
  }

  get $$watchers(): Watcher[] | null {
    const { watchers, stale } = this.$$node;
    if (watchers === NO_WATCHERS) return null;
    // The caller may change the list.
    this.$$node.setWatchers(watchers);
    return stale ? watchers.filter((watcher) => !watcher.isRetired) : watchers;
  }
  set $$watchers(watchers: Watcher[] | null) {
    this.$$node.setWatchers(watchers ?? NO_WATCHERS);
    this.$$node.stale = Boolean(watchers);
  }

  get $$phase(): Digest['phase'] {
    return this.$$node.digest.phase;
  }
  set $$phase(phase: Digest['phase']) {
    this.$$node.digest.phase = phase;
  }

  get $$destroyed(): boolean {
    return this.$$node.isDestroyed;
  }
  set $$destroyed(destroyed: boolean) {
    this.$$node.state = destroyed ? 'destroyed' : 'alive';
  }

  get $$transcluded(): boolean | undefined {
    const { isTranscluded, base } = this.$$node;
    return isTranscluded ?? base?.scope.$$transcluded;
  }
  set $$transcluded(isTranscluded: boolean | undefined) {
    this.$$node.isTranscluded = isTranscluded;
  }

  get $$watchersCount(): number {
    let total = 0;
    for (let node: ScopeNode | null = this.$$node; node; node = following(node, this.$$node, true)) {
      total += node.scope.$$watchers?.length ?? 0;
    }
    return total;
  }

  get $$listeners(): Dictionary<EventListener[]> {
    return (this.$$node.listeners ??= createTable());
  }
  set $$listeners(listeners: Dictionary<EventListener[]>) {
    this.$$node.listeners = listeners;
  }

  get $$listenerCount(): Dictionary<number> {
    const counts: Dictionary<number> = Object.fromEntries(this.$$node.listenerCounts ?? []);
    for (let node: ScopeNode | null = this.$$node; node; node = following(node, this.$$node, true))
      node.listeners?.$destroy?.forEach(() => (counts.$destroy = (counts.$destroy ?? 0) + 1));
    return counts;
  }
}

markStock(Scope.prototype.$watch);
exposeMethods(Scope);

/** A digest that fails is reported, and also fails the `$apply` that asked for it. */
function digestAll({ root, onError }: Digest): void {
  try {
    root.scope.$digest();
  } catch (error) {
    onError(error);
    throw error;
  }
}

export function createRootScope(options: DigestOptions): Scope {
  const digest = new Digest(options);
  // Libraries add to the root's prototype, so each app has one of its own.
  digest.Scope = class extends Scope {
    // Apps pass these methods around without their scope, as in `promise.finally($scope.$apply)`.
    override $apply(source?: unknown): unknown {
      return super.$apply.call(orRoot(this), source);
    }

    override $evalAsync(source?: unknown, locals?: unknown): void {
      super.$evalAsync.call(orRoot(this), source, locals);
    }

    override $applyAsync(source?: unknown): void {
      super.$applyAsync.call(orRoot(this), source);
    }

    override $$postDigest(task: Task): void {
      super.$$postDigest.call(root, task);
    }
  };
  exposeMethods(digest.Scope);
  const orRoot = (receiver: Scope | undefined): Scope => (receiver?.$$node ? receiver : root);
  const root: Scope = new digest.Scope();
  root.$$node = digest.root = new ScopeNode(null, digest);
  digest.root.scope = root;
  root.$id = nextId();
  root.$parent = null;
  root.$root = root;
  root.$$asyncQueue = digest.asyncTasks;
  root.$$postDigestQueue = digest.afterDigest;
  return root;
}
