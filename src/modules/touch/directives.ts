import type { IDirective, IParseService } from 'angular';
import type { Point, PointerType, Swipe } from './swipe.ts';

const SWIPES = {
  ngSwipeLeft: { sign: -1, eventName: 'swipeleft' },
  ngSwipeRight: { sign: 1, eventName: 'swiperight' },
};

/** In pixels, from where a drag began to where it ended. */
const MIN_LENGTH = 30;
const MAX_DRIFT = 75;
const MAX_SLOPE = 0.3;

function isSwipe(from: Point, to: Point, sign: number): boolean {
  const length = (to.x - from.x) * sign;
  const drift = Math.abs(to.y - from.y);
  return length > MIN_LENGTH && drift < MAX_DRIFT && drift / length < MAX_SLOPE;
}

/** Evaluates the attribute after a swipe in the direction that `name` says. */
export function swipeDirective(name: keyof typeof SWIPES, $parse: IParseService, $swipe: Swipe): IDirective {
  const { sign, eventName } = SWIPES[name];
  return {
    link(scope, element, attrs) {
      const expression = $parse(attrs[name]);
      const pointerTypes: PointerType[] = attrs.ngSwipeDisableMouse === undefined ? ['touch', 'mouse'] : ['touch'];
      let origin: Point | undefined;

      function end(point: Point, $event: Event): void {
        if (!origin || !isSwipe(origin, point, sign)) return;
        scope.$apply(() => {
          element.triggerHandler(eventName);
          expression(scope, { $event });
        });
      }

      const handlers = { start: (point: Point) => (origin = point), cancel: () => (origin = undefined), end };
      if (attrs.ngSwipePassive === undefined) $swipe.bind(element, handlers, pointerTypes);
      else $swipe.bind(element, handlers, pointerTypes, { passive: true });
    },
  };
}
