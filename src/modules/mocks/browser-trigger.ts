export interface EventData {
  bubbles?: boolean;
  cancelable?: boolean;
  /** The modifiers held down. */
  keys?: ('ctrl' | 'alt' | 'shift' | 'meta')[];
  keyCode?: number;
  charCode?: number;
  which?: number;
  x?: number;
  y?: number;
  relatedTarget?: EventTarget;
  data?: string;
  elapsedTime?: number;
  timeStamp?: number;
}

const CLICKED_INPUTS = new Set(['button', 'checkbox', 'image', 'radio', 'reset', 'submit']);

/** What a person would most likely cause on this element. */
function usualEventType({ localName = '', type = '' }: Partial<HTMLInputElement>): string {
  const isField = ['input', 'select', 'textarea'].includes(localName) && !CLICKED_INPUTS.has(type);
  return isField ? 'change' : 'click';
}

/** Sets fields that the event's constructor does not take in every browser, or in jsdom. */
function withFields(event: Event, fields: Record<string, unknown>): Event {
  for (const [name, value] of Object.entries(fields)) {
    Object.defineProperty(event, name, { value, writable: true, configurable: true, enumerable: true });
  }
  return event;
}

function createEvent(type: string, target: EventTarget, data: EventData): Event {
  const { bubbles, cancelable, keys, x, y } = data;
  const modifiers = Object.fromEntries((keys ?? []).map((key) => [`${key}Key`, true]));

  switch (type) {
    case 'transitionend':
    case 'animationend': {
      // jsdom has neither class.
      const EndEvent = (type === 'transitionend' ? window.TransitionEvent : window.AnimationEvent) ?? window.Event;
      return withFields(new EndEvent(type, { bubbles, cancelable }), { elapsedTime: data.elapsedTime ?? 0 });
    }
    case 'keydown':
    case 'keypress':
    case 'keyup': {
      const { keyCode, charCode, which } = data;
      const event = new window.KeyboardEvent(type, { ...modifiers, bubbles, cancelable });
      return withFields(event, { which, keyCode, charCode, view: window });
    }
    case 'compositionstart':
    case 'compositionupdate':
    case 'compositionend':
      return new window.CompositionEvent(type, { data: data.data ?? '' });
    default: {
      // Existing tests count on any other type, even 'change' or 'touchstart', bubbling and having a position.
      const position = { clientX: x, screenX: x, clientY: y, screenY: y };
      const relatedTarget = data.relatedTarget ?? target;
      const init = { ...modifiers, ...position, relatedTarget, bubbles: true, cancelable: true };
      return withFields(new window.MouseEvent(type, init), { view: window });
    }
  }
}

/** Dispatches a native event on an element or on a wrapper's first. Returns false if its default was prevented. */
export function browserTrigger(
  subject: EventTarget | ArrayLike<EventTarget> | null | undefined,
  type?: string,
  data?: EventData | null,
): boolean | undefined {
  const target = subject && ('dispatchEvent' in subject ? subject : subject[0]);
  if (!target) return undefined;

  const option = target as HTMLOptionElement;
  const select = option.localName === 'option' && option.closest('select');
  if (select) {
    select.value = option.value;
    return browserTrigger(select, 'change', data);
  }

  const event = createEvent(type || usualEventType(target), target, data ?? {});
  // ngAnimate takes this for the time of the event, so that a test need not wait out a delay.
  return target.dispatchEvent(withFields(event, { $manualTimeStamp: data?.timeStamp }));
}
