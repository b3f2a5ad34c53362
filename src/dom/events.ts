import { remove, toList } from '../util/collections.ts';
import { noop } from '../util/functions.ts';
import { isString } from '../util/kinds.ts';
import { wordsOf } from '../util/text.ts';
import { acceptsData, dropStoreIfEmpty, findStore, openStore, type SharedHandler } from './store.ts';
import type { Handler } from './types.ts';

/** An event with the two questions that jQuery's events answer. */
interface RichEvent extends Event {
  isDefaultPrevented?(): boolean;
  isImmediatePropagationStopped?(): boolean;
  immediatePropagationStopped?: boolean;
}

/** As in jQuery, these two are derived from the events that bubble, which test suites dispatch in their place. */
const DERIVED_FROM = new Map([
  ['mouseenter', 'mouseover'],
  ['mouseleave', 'mouseout'],
]);

const nativeTypeOf = (type: string): string => DERIVED_FROM.get(type) ?? type;

export function on(target: EventTarget, types: string, handler: Handler): void {
  if (!acceptsData(target)) return;
  if (types.includes(' ')) return wordsOf(types).forEach((type) => on(target, type, handler));
  const store = openStore(target);
  if (!store.add(types, handler) || types === '$destroy') return;
  // Tests stand in for the window with an object that calls its listeners without `this`.
  store.handle ??= (target as Node).nodeType ? dispatch : dispatch.bind(target);
  target.addEventListener(nativeTypeOf(types), store.handle);
}

/** `on` for each of the handlers, put off until the element's handlers are first needed. */
export function onShared(element: Node, handlers: SharedHandler[], context: unknown): void {
  if (!acceptsData(element)) return;
  const store = openStore(element);
  if (store.events) return handlers.forEach(({ type, bind }) => on(element, type, bind(context)));
  store.waiting = handlers;
  store.context = context;
  store.handle = dispatch;
  for (let index = 0; index < handlers.length; index++) {
    const { type } = handlers[index];
    if (!index || type !== handlers[index - 1].type) element.addEventListener(nativeTypeOf(type), dispatch);
  }
}

export function off(target: EventTarget, types?: string, handler?: Handler): void {
  const store = findStore(target);
  const events = store?.events;
  if (!events) return;
  for (const type of types ? wordsOf(types) : Object.keys(events)) {
    if (!Object.hasOwn(events, type)) continue;
    const kept = handler ? [...events[type]!] : [];
    remove(kept, handler);
    events[type] = kept;
    if (kept.length) continue;
    delete events[type];
    const nativeType = nativeTypeOf(type);
    const isNeeded = Object.keys(events).some((other) => nativeTypeOf(other) === nativeType);
    if (!isNeeded && type !== '$destroy') target.removeEventListener(nativeType, store.handle!);
  }
  dropStoreIfEmpty(target, store);
}

export function one(target: EventTarget, types: string, handler: Handler): void {
  const stop = (): void => [handler, stop].forEach((each) => off(target, types, each));
  on(target, types, stop);
  on(target, types, handler);
}

/** The one native listener, shared by all elements and events. */
function dispatch(this: EventTarget, event: Event): void {
  const events = findStore(this)?.events;
  if (!events) return;
  enrich(event);
  for (const type of Object.keys(events)) {
    const isDerived = DERIVED_FROM.get(type) === event.type && crossesEdge(this, event);
    if (isDerived || (type === event.type && !DERIVED_FROM.has(type))) run(events[type], this, [event]);
  }
}

function crossesEdge(target: EventTarget, event: Event): boolean {
  const other = (event as MouseEvent).relatedTarget as Node | null;
  return !other || !(target as Node).contains?.(other);
}

function enrich(event: RichEvent): void {
  if (event.isImmediatePropagationStopped) return;
  const stopNatively = event.stopImmediatePropagation;
  event.isDefaultPrevented = () => event.defaultPrevented === true;
  event.isImmediatePropagationStopped = () => event.immediatePropagationStopped === true;
  event.stopImmediatePropagation = () => {
    event.immediatePropagationStopped = true;
    event.stopPropagation?.();
    stopNatively?.call(event);
  };
}

function run(handlers: Handler[] | undefined, target: object, args: [RichEvent, ...unknown[]]): void {
  for (const handler of handlers ?? []) {
    if (!args[0].isImmediatePropagationStopped!()) Reflect.apply(handler, target, args);
  }
}

/** Calls the element's handlers with a stand-in event, which neither bubbles nor has a default action. */
export function triggerHandler(target: EventTarget, typeOrEvent: string | { type: string }, extra?: unknown): void {
  const given = isString(typeOrEvent) ? { type: typeOrEvent } : typeOrEvent;
  const events = findStore(target)?.events;
  const { type } = given;
  const types = Object.keys(events ?? {}).filter((each) => each === type || DERIVED_FROM.get(each) === type);
  if (!types.length) return;
  const event = { type, target, stopPropagation: noop, preventDefault: () => (event.defaultPrevented = true) } as {
    -readonly [Key in keyof RichEvent]?: RichEvent[Key];
  };
  enrich(event as RichEvent);
  Object.assign(event, given);
  const args: [RichEvent, ...unknown[]] = [event as RichEvent, ...(extra ? toList(extra) : [])];
  for (const each of types) if (each === type || crossesEdge(target, event as Event)) run(events![each], target, args);
}
