import { tagNameOf } from '../dom/attributes.ts';
import { wrap } from '../dom/library.ts';
import { shadowRootOf } from '../dom/tree.ts';
import type { Elements } from '../dom/types.ts';
import type { Injector } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { toArray } from '../util/collections.ts';
import { isElement, isFunction, isNumber, isString } from '../util/kinds.ts';
import type { Task } from '../util/types.ts';
import type { AppLocation } from './location.ts';

export type AnchorScroll = ((hash?: unknown) => void) & { yOffset?: unknown };

/** The height to leave above the target: a number, a function that gives one, or a fixed header. */
function offsetOf(setting: unknown, window: Window): number {
  if (isFunction(setting)) return setting() as number;
  if (!isElement(setting)) return isNumber(setting) ? setting : 0;
  const header = (setting as Elements)[0] ?? setting;
  return window.getComputedStyle(header).position === 'fixed' ? header.getBoundingClientRect().bottom : 0;
}

/** On the real page, whatever a test has made of `$window`. */
function afterLoad(task: Task): void {
  if (document.readyState === 'complete') window.setTimeout(task);
  else wrap(window).on('load', task);
}

export function anchorScrollProvider() {
  let followsHash = true;

  function create(window: Window, location: AppLocation, root: Scope, injector: Injector): AnchorScroll {
    const { document } = window;
    /** The document's look-ups do not reach an app inside a shadow root. */
    function findInShadow(hash: string): Element | undefined {
      const tree = injector.has('$rootElement') ? shadowRootOf(injector.get<Elements>('$rootElement')?.[0]) : undefined;
      const named = (): Element | undefined => toArray(tree!.querySelectorAll('a')).find(({ name }) => name === hash);
      return tree ? (tree.getElementById(hash) ?? named()) : undefined;
    }

    const scroll: AnchorScroll = (given) => {
      const hash = isString(given) || isNumber(given) ? String(given) : location.hash();
      const target =
        hash &&
        (findInShadow(hash) ??
          document.getElementById(hash) ??
          toArray(document.getElementsByName(hash)).find((node) => tagNameOf(node) === 'a'));
      if (target) {
        target.scrollIntoView();
        const offset = offsetOf(scroll.yOffset, window);
        // Near the end of the page the target stops short of the top, so measure where it is.
        if (offset) window.scrollBy(0, target.getBoundingClientRect().top - offset);
      } else if (!hash || hash === 'top') {
        window.scrollTo(0, 0);
      }
    };

    function scrollOnceLoaded(hash: string, previous: string): void {
      if (!hash && !previous) return;
      afterLoad(() => root.$evalAsync(scroll));
    }

    if (followsHash) root.$watch(() => location.hash(), scrollOnceLoaded);
    return scroll;
  }

  return {
    disableAutoScrolling: (): void => void (followsHash = false),
    $get: ['$window', '$location', '$rootScope', '$injector', create],
  };
}
