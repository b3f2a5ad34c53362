// Data and listeners live on the element, so a node that other code removes is simply collected.
import { isInheritedMethod } from '../util/collections.ts';
import { isObject } from '../util/kinds.ts';
import { kebabToCamel } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { DOCUMENT_NODE, ELEMENT_NODE, FRAGMENT_NODE, type Handler } from './types.ts';

type Events = Dictionary<Handler[] | undefined>;

/** A handler that every clone of an element shares. `context` is what tells the clones apart. */
export interface SharedHandler {
  type: string;
  bind(context: unknown): Handler;
}

export class Store {
  data: Dictionary | undefined = undefined;
  /** The handlers, less those that are `waiting`. */
  bound: Events | undefined = undefined;
  /** Most handlers never run, so these are bound only when somebody reads `events`. */
  waiting: SharedHandler[] | undefined = undefined;
  context: unknown = undefined;
  /** The native listener. */
  handle: ((event: Event) => void) | undefined = undefined;
  /** The key in `angular.element.cache`, or 0 for a store that is not in it. */
  id = 0;

  get events(): Events | undefined {
    const { waiting, context } = this;
    if (waiting) {
      this.events = undefined;
      for (const { type, bind } of waiting) this.add(type, bind(context));
    }
    return this.bound;
  }

  set events(events: Events | undefined) {
    this.bound = events;
    this.waiting = this.context = undefined;
  }

  /** Tells whether the handler is the first of its type. */
  add(type: string, handler: Handler): boolean {
    const events = (this.events ??= {});
    const known = Object.hasOwn(events, type) ? events[type] : undefined;
    // Lists are replaced and never changed, so a dispatch under way needs no copy.
    events[type] = known ? known.concat([handler]) : [handler];
    return !known;
  }
}

const STORE = Symbol('store');

type Holder = { [STORE]?: Store };

/** Test suites read `angular.element.cache` to find leaks. It fills only once somebody has asked for it. */
let cache: Dictionary<Store> | undefined;
let lastId = 0;

export const cacheProperty: PropertyDescriptor = {
  get: () => (cache ??= {}),
  set: (value: Dictionary<Store>) => (cache = value),
  enumerable: true,
  configurable: true,
};

/** Windows have no node type. Text and comments hold nothing, as in jQuery. */
export function acceptsData(target: object): boolean {
  const { nodeType } = target as Node;
  return (
    nodeType === ELEMENT_NODE ||
    nodeType === DOCUMENT_NODE ||
    !nodeType ||
    (nodeType === FRAGMENT_NODE && 'host' in target)
  );
}

export function findStore(target: object): Store | undefined {
  const store = (target as Holder)[STORE];
  // Those suites also clean up, by deleting from the cache.
  return store?.id && cache![store.id] !== store ? undefined : store;
}

export function openStore(target: object): Store {
  let store = findStore(target);
  if (!store) {
    store = (target as Holder)[STORE] = new Store();
    if (cache) cache[(store.id = ++lastId)] = store;
  }
  return store;
}

export function dropStore(target: object, store: Store): void {
  if (store.id) delete cache![store.id];
  (target as Holder)[STORE] = undefined;
}

export function dropStoreIfEmpty(target: object, store: Store): void {
  if (![store.data, store.events].some((part) => Object.values(part ?? {}).length)) dropStore(target, store);
}

export const hasData = (target: object): boolean => findStore(target) !== undefined;

/** Reads one key or all of them, or writes one key or several. */
export function data(target: object, key?: string | Dictionary, value?: unknown): unknown {
  if (key && !isObject(key) && value === undefined) return findStore(target)?.data?.[kebabToCamel(String(key))];
  if (!acceptsData(target)) return undefined;
  const values = (openStore(target).data ??= {});
  if (isObject(key)) {
    for (const name in key) if (!isInheritedMethod(key, name)) values[kebabToCamel(name)] = key[name];
  } else if (key) values[kebabToCamel(String(key))] = value;
  return key ? undefined : values;
}

export function removeData(target: object, key?: string): void {
  const store = findStore(target);
  if (!store) return;
  if (!key) store.data = undefined;
  else if (store.data) for (const name of [key, kebabToCamel(key)]) delete store.data[name];
  dropStoreIfEmpty(target, store);
}
