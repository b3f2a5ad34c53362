import { append, hasOwn, setOwn } from '../util/collections.ts';
import type { SomeFunction, Task } from '../util/types.ts';
import { following, type ScopeNode } from './node.ts';
import { scopeOf, type Scope, type ScopeEvent, type ScopeListener } from './types.ts';

const listenersOf = ({ listeners }: ScopeNode, name: string): SomeFunction[] | undefined =>
  listeners && hasOwn(listeners, name) ? listeners[name] : undefined;

export function listen(node: ScopeNode, name: string, listener: ScopeListener): Task {
  const listeners = append<SomeFunction>(listenersOf(node, name), listener);
  setOwn((node.listeners ??= {}), name, listeners);
  count(node, name, 1);
  return () => {
    const index = listeners.indexOf(listener);
    if (index < 0) return;
    // oxlint-disable-next-line no-array-delete -- see ScopeNode.listeners
    delete listeners[index];
    if (!node.isDestroyed) count(node, name, -1);
  };
}

/** Takes a subtree's listeners out of its ancestors' counts. */
export function forgetListeners(node: ScopeNode): void {
  node.listenerCounts?.forEach((total, name) => count(node.parent, name, -total));
  node.listeners = node.listenerCounts = null;
}

function count(from: ScopeNode | null, name: string, change: number): void {
  // Most scopes have such a listener, and destroying visits every one of them anyway.
  if (name === '$destroy') return;
  // A destroyed scope has left the tree, and its ancestors' counts with it.
  for (let node = from; node && node.state !== 'disposed'; node = node.parent) {
    const counts = (node.listenerCounts ??= new Map());
    const total = (counts.get(name) ?? 0) + change;
    if (total > 0) counts.set(name, total);
    else counts.delete(name);
  }
}

function createEvent(name: string, targetScope: Scope): ScopeEvent {
  const event: ScopeEvent = {
    name,
    targetScope,
    currentScope: null,
    defaultPrevented: false,
    preventDefault: () => void (event.defaultPrevented = true),
  };
  return event;
}

function deliver(node: ScopeNode, event: ScopeEvent, args: unknown[]): void {
  const listeners = listenersOf(node, event.name);
  if (!listeners) return;
  event.currentScope = scopeOf(node);
  // A listener that is added on the way waits for the next event.
  for (let index = 0, remaining = listeners.length; remaining--;) {
    const listener = listeners[index];
    if (!listener) {
      listeners.splice(index, 1);
      continue;
    }
    index++;
    try {
      Reflect.apply(listener, null, [event, ...args]);
    } catch (error) {
      scopeOf(node).$$digest.onError(error);
    }
  }
}

export function emit(origin: ScopeNode, name: string, args: unknown[]): ScopeEvent {
  const event = createEvent(name, scopeOf(origin));
  let isStopped = false;
  event.stopPropagation = () => void (isStopped = true);
  for (let node: ScopeNode | undefined = origin; node && !isStopped; node = scopeOf(node).$parent?.$$node) {
    deliver(node, event, args);
  }
  event.currentScope = null;
  return event;
}

export function broadcast(origin: ScopeNode, name: string, args: unknown[]): ScopeEvent {
  const event = createEvent(name, scopeOf(origin));
  const key = String(name);
  for (let node: ScopeNode | null = origin; node;) {
    const isHeard: boolean = key === '$destroy' || (node.listenerCounts?.has(key) ?? false);
    // An isolated or transcluded scope counts as destroyed by the time its own listeners hear of it.
    if (name === '$destroy' && node.base !== node.parent && node.state === 'alive') node.state = 'destroyed';
    if (isHeard) deliver(node, event, args);
    node = following(node, origin, isHeard);
  }
  event.currentScope = null;
  return event;
}
