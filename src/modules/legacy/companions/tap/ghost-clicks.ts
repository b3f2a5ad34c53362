// A browser follows a tap with a click of its own. So for a while after a tap has been answered, a click gets through
// only if it has a touch of its own, which no tap has used up.

export interface Point {
  x: number;
  y: number;
}

/** In milliseconds and pixels. */
const GHOST_TIME = 2500;
const GHOST_REACH = 25;

export function pointOf(given: Event | JQueryEventObject): Point {
  const event = ((given as JQueryEventObject).originalEvent ?? given) as TouchEvent;
  const { clientX, clientY } = event.touches?.[0] ?? event.changedTouches?.[0] ?? event;
  return { x: clientX, y: clientY };
}

/** Returns the function to call with the place of each tap that has been answered. */
export function catchGhostClicks(root: Element): (tap: Point) => void {
  let lastTap = -Infinity;
  let touches: (Point & { time: number })[] = [];
  let labelClick: Point | undefined;

  function useTouchAt({ x, y }: Point): boolean {
    touches = touches.filter(({ time }) => Date.now() - time <= GHOST_TIME);
    const index = touches.findIndex((touch) => Math.max(Math.abs(touch.x - x), Math.abs(touch.y - y)) < GHOST_REACH);
    return index >= 0 && Boolean(touches.splice(index, 1));
  }

  function onClick(event: Event): void {
    const point = pointOf(event);
    const target = event.target as HTMLElement;
    // A script's or a key's click has no place. A label passes its click on to its control, at the same place.
    if (Date.now() - lastTap > GHOST_TIME || (point.x < 1 && point.y < 1) || angular.equals(point, labelClick)) return;
    labelClick = target.nodeName === 'LABEL' ? point : undefined;
    if (useTouchAt(point)) return;
    event.stopPropagation();
    event.preventDefault();
    target.blur?.();
  }

  root.addEventListener('click', onClick, true);
  root.addEventListener('touchstart', (event) => touches.push({ ...pointOf(event), time: Date.now() }), true);

  return (tap) => {
    lastTap = Date.now();
    useTouchAt(tap);
  };
}
