// The panel's place in the page: a shadow root along the bottom edge, which keeps its styles and its events to itself.
import { create, setAttributes } from './elements.ts';
import { STYLES } from './styles.ts';

/** Apps listen for these on the document, and digest when they hear one. */
const KEPT_INSIDE =
  `click dblclick auxclick contextmenu mousedown mouseup mousemove mouseover mouseout wheel pointerdown
  pointerup pointermove pointerover pointerout touchstart touchmove touchend keydown keyup keypress beforeinput input
  copy cut paste`.split(/\s+/);
/** Dialogs capture these to take the focus back, so they are stopped before they reach the document. */
const FOCUS_EVENTS = ['focus', 'blur', 'focusin', 'focusout'];

const LEAST_HEIGHT = 120;
const KEY_STEP = 40;

function resizeHandle(frame: HTMLElement): HTMLElement {
  const handle = create('div', { class: 'handle', role: 'separator', tabindex: 0, 'aria-label': 'Panel height' });
  function resize(wanted: number): void {
    const height = Math.max(LEAST_HEIGHT, Math.min(window.innerHeight, wanted));
    frame.style.height = `${height}px`;
    setAttributes(handle, { 'aria-valuenow': Math.round((height / window.innerHeight) * 100) });
  }
  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', ({ pointerId, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) resize(window.innerHeight - clientY);
  });
  handle.addEventListener('keydown', (event) => {
    const step = { ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    resize(frame.offsetHeight + step);
  });
  resize(window.innerHeight * 0.45);
  return handle;
}

export interface Dock {
  /** Listens on the window, ahead of the app, until the dock is removed. */
  intercept<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void;
  /** Scrolls an element of the page to where the panel does not cover it. */
  uncover(element: Element): void;
  hasFocus(): boolean;
  remove(): void;
}

export function dock(frame: HTMLElement, overlay: HTMLElement): Dock {
  const host = document.createElement('gradian-inspector');
  const root = host.attachShadow({ mode: 'open' });
  const listening = new AbortController();
  const intercept: Dock['intercept'] = (type, listener) =>
    window.addEventListener(type, listener, { capture: true, signal: listening.signal });

  // A policy that forbids <style> allows a constructed sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  frame.append(resizeHandle(frame));
  root.append(overlay, frame);
  for (const type of KEPT_INSIDE) host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  for (const type of FOCUS_EVENTS)
    intercept(type as 'focus', (event) => event.target === host && event.stopPropagation());
  // Beside the body, which may be an app's element, or not there yet.
  document.documentElement.append(host);

  return {
    intercept,
    uncover(element) {
      const room = frame.getBoundingClientRect().top;
      const topOf = (): number => element.getBoundingClientRect().top;
      if (topOf() >= 0 && topOf() < room * 0.9) return;
      element.scrollIntoView({ block: 'start', behavior: 'instant' });
      // Many pages have a bar over their top edge.
      window.scrollBy({ top: Math.min(0, topOf() - room / 3), behavior: 'instant' });
    },
    hasFocus: () => root.activeElement !== null,
    remove() {
      listening.abort();
      host.remove();
    },
  };
}
