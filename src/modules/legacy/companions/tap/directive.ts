import type { IDirective } from 'angular';
import type { Injector } from '../../setup.ts';
import { catchGhostClicks, pointOf, type Point } from './ghost-clicks.ts';

/** In milliseconds and pixels. */
const MAX_DURATION = 750;
const MAX_DRIFT = 12;

const ACTIVE = 'ng-click-active';

/** Runs beside `ng-click`, and gives the element's click handlers their event as soon as a tap ends. */
export function createTapDirective(services: Injector, relied: () => void): IDirective {
  const answered = catchGhostClicks(services.get('$rootElement')[0]);
  return {
    restrict: 'A',
    link(_scope, element, attrs) {
      let start: (Point & { time: number }) | undefined;

      function end(event: JQueryEventObject): void {
        const point = pointOf(event);
        const isTap =
          start &&
          Date.now() - start.time < MAX_DURATION &&
          Math.hypot(point.x - start.x, point.y - start.y) < MAX_DRIFT;
        if (!isTap) return;
        relied();
        answered(point);
        // Keeps a phone's keyboard from opening.
        (event.target as HTMLElement).blur?.();
        if (attrs.disabled !== undefined && attrs.disabled !== false) return;
        element.triggerHandler({
          type: 'click',
          target: event.target,
          originalEvent: event.originalEvent ?? event,
          stopPropagation: () => event.stopPropagation(),
        } as never);
      }

      element.on('touchstart mousedown', (event) => {
        if (event.type === 'touchstart') start = { ...pointOf(event), time: Date.now() };
        element.addClass(ACTIVE);
      });
      element.on('touchend touchcancel mouseup mousemove', (event) => {
        element.removeClass(ACTIVE);
        if (event.type === 'touchend') end(event);
        start = undefined;
      });
    },
  };
}
