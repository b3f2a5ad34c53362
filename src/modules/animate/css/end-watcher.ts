import type { Deadlines } from './deadlines.ts';
import { type Timing, kindsIn, milliseconds } from './timing.ts';

/** How much longer than its duration an animation may take before we stop waiting for its event. */
const GRACE = 1.5;

interface EndEvent {
  target: unknown;
  stopPropagation(): void;
  elapsedTime?: number;
  originalEvent?: EndEvent;
  /** Set by ngMock's `browserTrigger`, since an event's own time cannot be. */
  $manualTimeStamp?: number;
}

export interface EndWatch {
  element: JQLite;
  node: Element;
  timing: Timing;
  deadlines: Deadlines;
  onEnd: () => void;
  onDeadline: () => void;
}

/** Waits for the longest transition or keyframe animation of an element. Returns a function that stops waiting. */
export function watchForEnd({ element, node, timing, deadlines, onEnd, onDeadline }: EndWatch): () => void {
  const kinds = kindsIn(timing);
  const events = kinds.map((kind) => `${kind}end`).join(' ');
  const delay = Math.max(0, ...kinds.map((kind) => timing[kind].delay));
  const earliest = Date.now() + milliseconds(delay);

  const listener = (wrapped: EndEvent): void => {
    // Apps have ancestors that wait for an end event of their own, and do not check its target.
    wrapped.stopPropagation();
    const event = wrapped.originalEvent ?? wrapped;
    if (event.target !== node || (event.$manualTimeStamp ?? Date.now()) < earliest) return;
    if (milliseconds(event.elapsedTime ?? 0) >= milliseconds(timing.duration)) onEnd();
  };

  element.on(events, listener);
  deadlines.add(node, milliseconds(delay + GRACE * timing.duration), onDeadline);
  return () => {
    element.off(events, listener);
    deadlines.remove(node, onDeadline);
  };
}
