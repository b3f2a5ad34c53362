// The `$swipe` service: follows a drag for as long as it is more across than up or down.
import type { IAugmentedJQuery } from 'angular';
import { listen } from './listen.ts';

export interface Point {
  x: number;
  y: number;
}

interface SwipeHandlers {
  start?(point: Point, event: Event): void;
  move?(point: Point, event: Event): void;
  end?(point: Point, event: Event): void;
  cancel?(event: Event): void;
}

type Phase = keyof SwipeHandlers;
export type PointerType = 'mouse' | 'touch' | 'pointer';

interface SwipeOptions {
  /** Never holds up scrolling, and so cannot stop the browser from panning during a swipe. */
  passive?: boolean;
}

export interface Swipe {
  bind(element: IAugmentedJQuery, handlers: SwipeHandlers, pointerTypes?: PointerType[], options?: SwipeOptions): void;
}

const EVENTS: Record<PointerType, Partial<Record<Phase, string>>> = {
  mouse: { start: 'mousedown', move: 'mousemove', end: 'mouseup' },
  touch: { start: 'touchstart', move: 'touchmove', end: 'touchend', cancel: 'touchcancel' },
  pointer: { start: 'pointerdown', move: 'pointermove', end: 'pointerup', cancel: 'pointercancel' },
};

/** Pixels of travel along an axis before a drag has a direction. */
const DEAD_ZONE = 10;

function pointOf(event: Event & { originalEvent?: Event }): Point {
  // jQuery wraps the browser's event.
  const source = (event.originalEvent ?? event) as MouseEvent & Partial<TouchEvent>;
  const { clientX, clientY } = source.changedTouches?.[0] ?? source.touches?.[0] ?? source;
  return { x: clientX, y: clientY };
}

function createListeners(handlers: SwipeHandlers, isPassive: boolean): Record<Phase, (event: Event) => void> {
  let drag: { last: Point; across: number; down: number } | undefined;

  function cancel(event: Event): void {
    drag = undefined;
    handlers.cancel?.(event);
  }

  return {
    cancel,
    start(event) {
      const point = pointOf(event);
      drag = { last: point, across: 0, down: 0 };
      handlers.start?.(point, event);
    },
    move(event) {
      if (!drag) return;
      const point = pointOf(event);
      drag.across += Math.abs(point.x - drag.last.x);
      drag.down += Math.abs(point.y - drag.last.y);
      drag.last = point;
      if (Math.max(drag.across, drag.down) < DEAD_ZONE) return;
      // The person is scrolling: leave the gesture to the browser.
      if (drag.down > drag.across) return cancel(event);
      if (!isPassive || event.type !== 'touchmove') event.preventDefault();
      handlers.move?.(point, event);
    },
    end(event) {
      if (!drag) return;
      drag = undefined;
      handlers.end?.(pointOf(event), event);
    },
  };
}

/** Browsers make touch listeners passive on these unless they are told otherwise. */
const isWholePage = (target: EventTarget): boolean =>
  [window, document, document.documentElement, document.body].some((page) => page === target);

export function createSwipe(): Swipe {
  return {
    bind(element, handlers, pointerTypes, options) {
      const isPassive = options?.passive ?? isWholePage(element[0]);
      const types = pointerTypes ?? (Object.keys(EVENTS) as PointerType[]);
      for (const [phase, listener] of Object.entries(createListeners(handlers, isPassive))) {
        const names = types.flatMap((type) => EVENTS[type][phase as Phase] ?? []);
        if (names.length) listen(element, names.join(' '), listener, isPassive);
      }
    },
  };
}
