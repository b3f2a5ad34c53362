import type { IAugmentedJQuery } from 'angular';

/** The events whose listeners the browser must wait for before it scrolls. */
const HOLDS_UP_SCROLLING = /touch(?:start|move)/;

/** Has the target's next touch listeners say whether they are passive, until the result is called. */
function declarePassive(target: EventTarget, passive: boolean): () => void {
  const own = Object.getOwnPropertyDescriptor(target, 'addEventListener');
  const add = target.addEventListener;
  const value: typeof add = (type, listener, options) =>
    add.call(target, type, listener, HOLDS_UP_SCROLLING.test(type) ? { passive } : options);
  Object.defineProperty(target, 'addEventListener', { value, configurable: true, writable: true });
  return () => {
    if (own) Object.defineProperty(target, 'addEventListener', own);
    else Reflect.deleteProperty(target, 'addEventListener');
  };
}

/**
 * `element.on`, with a `passive` option, which neither jqLite nor jQuery takes. A listener added past them would be out
 * of reach of `off` and `triggerHandler`, and would not get jQuery's event.
 */
export function listen(
  element: IAugmentedJQuery,
  names: string,
  listener: (event: Event) => void,
  passive: boolean,
): void {
  const targets: EventTarget[] = HOLDS_UP_SCROLLING.test(names) ? Array.prototype.slice.call(element) : [];
  const restorers = targets.map((target) => declarePassive(target, passive));
  try {
    element.on(names, listener);
  } finally {
    for (const restore of restorers.reverse()) restore();
  }
}
