// The scope API, over one app's digest.
import { watchAsUsual, type Listener } from '../expression/expression.ts';
import { noop } from '../util/functions.ts';
import { nextId } from '../util/identity.ts';
import { isFunction } from '../util/kinds.ts';
import { deepComparer, shallowComparer } from './comparers.ts';
import { Digest, type DigestOptions } from './digest.ts';
import { broadcast, emit, forgetListeners, listen } from './events.ts';
import { following, NO_WATCHERS, ScopeNode } from './node.ts';
import { nodeOf, type Scope } from './types.ts';
import { watchRevisions, withOwnPrevious } from './watch-collection.ts';
import { watchGroup } from './watch-group.ts';
import { addWatcher } from './watch.ts';

/** Past this many, a scope's heirs are probably the rows of a list, and worth the engine's caches. */
const FEW_HEIRS = 8;

/** What the scopes of all apps inherit. */
export const SCOPE_BASE: object = {};

function attach(scope: Scope, node: ScopeNode, parent: Scope | null): Scope {
  node.scope = Object.defineProperty(scope, '$$node', { value: node });
  scope.$id = nextId();
  scope.$parent = parent;
  return scope;
}

function createHeir(base: Scope, baseNode: ScopeNode, holder: ScopeNode, parent: Scope): Scope {
  const node = new ScopeNode(baseNode);
  // Most scopes have one or two heirs, if any. Given its prototype last, each costs the engine one shape, not four.
  const heir: Scope =
    baseNode.heirs < 2
      ? Object.setPrototypeOf(attach({} as Scope, node, parent), base)
      : attach(Object.create(base), node, parent);
  baseNode.hasOwnShape = true;
  node.hasOwnShape = baseNode.heirs++ < FEW_HEIRS;
  if (baseNode.isDestroyed) node.state = 'destroyed';
  holder.append(node);
  return heir;
}

function destroy(scope: Scope, digest: Digest): void {
  const node = scope.$$node;
  if (node.state !== 'alive') return;
  node.state = 'disposing';
  scope.$broadcast('$destroy');
  for (let each: ScopeNode | null = node; each; each = following(each, node, true)) {
    if (each.state === 'alive') each.state = 'destroyed';
  }
  if (node === digest.root) digest.host.$$applicationDestroyed();
  forgetListeners(node);
  node.state = 'disposed';
  node.detach(digest.walks);
  node.setWatchers(NO_WATCHERS);
  scope.$parent = scope.$root = node.lent = null;
}

function apply(scope: Scope, source: unknown, digest: Digest): unknown {
  try {
    digest.enter('$apply');
    try {
      return scope.$eval(source);
    } finally {
      digest.phase = null;
    }
  } catch (error) {
    return void digest.onError(error);
  } finally {
    digestAll(digest);
  }
}

/** A digest that fails is reported, and also fails the `$apply` that asked for it. */
function digestAll({ rootScope, onError }: Digest): void {
  try {
    rootScope.$digest();
  } catch (error) {
    onError(error);
    throw error;
  }
}

/** Libraries add to the root's prototype, so each app has one of its own. */
export function createRootScope(options: DigestOptions): Scope {
  const digest = new Digest(options);
  const { parse } = digest;
  /** Apps pass some methods around without their scope, as in `promise.finally($scope.$apply)`. */
  const orRoot = (receiver: Scope | undefined): Scope => (receiver?.$$node ? receiver : root);
  const listenerOr = (listener: unknown): Listener => (isFunction(listener) ? listener : noop);

  const methods: ThisType<Scope> & Partial<Scope> = {
    $new(isolate, parent) {
      const node = nodeOf(this);
      const holder = parent ? nodeOf(parent) : node;
      if (!isolate) return createHeir(this, node, holder, parent || this);
      const own = new ScopeNode(null);
      const child = attach(Object.create(prototype), own, parent || this);
      child.$root = this.$root;
      holder.append(own);
      return child;
    },
    $watch(source, listener, deep) {
      const node = this.$$node;
      if (node.isInert) return noop;
      const expression = parse(source);
      const delegate = expression.$$watchDelegate;
      if (delegate && delegate !== watchAsUsual)
        return expression.$$watchDelegate!(this, listenerOr(listener), Boolean(deep), expression);
      return addWatcher(digest, node, expression, listenerOr(listener), deep ? deepComparer : undefined);
    },
    $watchCollection(source, listener) {
      const node = this.$$node;
      if (node.isInert) return noop;
      const onChange = withOwnPrevious(listenerOr(listener));
      if (this.$watch !== ownWatch) return watchRevisions(this, source, onChange);
      return addWatcher(digest, node, parse(source), onChange, shallowComparer);
    },
    $watchGroup(sources, listener) {
      return this.$$node.isInert ? noop : watchGroup(this, sources, listener);
    },
    $digest() {
      const node = orRoot(this).$$node;
      if (!node.isInert) digest.run(node);
    },
    $suspend() {
      this.$$node.suspended = true;
    },
    $resume() {
      this.$$node.suspended = false;
    },
    $isSuspended() {
      return this.$$node.suspended;
    },
    $eval(source, locals) {
      return parse(source)(this, locals);
    },
    $evalAsync(source, locals) {
      const scope = orRoot(this);
      if (!scope.$$node.isInert) digest.evalAsync({ scope, fn: parse(source), locals });
    },
    $apply(source) {
      const scope = orRoot(this);
      return scope.$$node.isInert ? undefined : apply(scope, source, digest);
    },
    $applyAsync(source) {
      const scope = orRoot(this);
      if (scope.$$node.isInert) return;
      const expression = parse(source);
      digest.applyAsync(source ? () => scope.$eval(expression) : undefined);
    },
    $$postDigest(task) {
      digest.afterDigest.push(task);
    },
    $on(name, listener) {
      return this.$$node.isInert ? noop : listen(this.$$node, String(name), listener);
    },
    $emit(name, ...args) {
      return emit(this.$$node, name, args);
    },
    $broadcast(name, ...args) {
      const node = this.$$node;
      return digest.walks.run(() => broadcast(node, name, args));
    },
    $destroy() {
      destroy(this, digest);
    },
  };

  const ownWatch = methods.$watch;
  // Libraries reach the prototype through `constructor`, too.
  const constructor = function Scope(): void {};
  const prototype = (constructor.prototype = Object.create(SCOPE_BASE, { $$digest: { value: digest } }));
  Object.assign(prototype, { constructor }, methods);
  const root = (digest.rootScope = attach(Object.create(prototype), digest.root, null));
  root.$root = root;
  return root;
}
