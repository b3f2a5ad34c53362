// The panel: two views under a bar of tabs. It looks at the page on a timer, since a watcher would be a change to the app.
import { elementsOf } from '../page/watchers.ts';
import { counted } from '../text.ts';
import type { Binding } from '../types.ts';
import { ComponentsView } from './components-view.ts';
import { dock, type Dock } from './dock.ts';
import { button, create, setAttributes, setText } from './elements.ts';
import { Overlay } from './overlay.ts';
import { ProfileView } from './profile-view.ts';

interface View {
  element: HTMLElement;
  tools: HTMLElement;
  refresh(): void;
}

const REFRESH_PERIOD = 1000;

export class Panel {
  readonly #overlay = new Overlay();
  readonly #status = create('span', { class: 'status', role: 'status' });
  readonly #components = new ComponentsView(this.#overlay);
  readonly #profile = new ProfileView(
    (binding) => this.#locate(binding),
    (message) => setText(this.#status, message),
  );
  readonly #tabs = new Map<View, HTMLElement>();
  readonly #dock: Dock;
  readonly #timer = setInterval(() => this.#refresh(), REFRESH_PERIOD);
  readonly #opener = document.activeElement as HTMLElement | null;
  #view: View = this.#components;

  constructor(close: () => void) {
    const tabs = create(
      'div',
      { role: 'tablist', 'aria-label': 'Views' },
      this.#addTab('Components', this.#components),
      this.#addTab('Profile', this.#profile),
    );
    tabs.addEventListener('keydown', ({ key }) => {
      if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
      this.#turnTo(this.#view === this.#profile ? this.#components : this.#profile);
      this.#tabs.get(this.#view)!.focus();
    });
    const closer = button('×', close, { class: 'close', 'aria-label': 'Close the inspector' });
    const bar = create(
      'div',
      { class: 'toolbar' },
      tabs,
      this.#components.tools,
      this.#profile.tools,
      this.#status,
      closer,
    );
    const frame = create(
      'section',
      { class: 'frame', 'aria-label': 'Inspector' },
      bar,
      this.#components.element,
      this.#profile.element,
    );
    frame.addEventListener('keydown', ({ key, target }) => {
      // In a search field with text, Escape empties the field.
      if (key === 'Escape' && !(target as HTMLInputElement).value) close();
    });

    this.#dock = dock(frame, this.#overlay.element);
    this.#dock.intercept('scroll', () => this.#overlay.redraw());
    this.#dock.intercept('pointerdown', () => this.#overlay.isPicking || this.#overlay.mark([]));
    this.#dock.intercept('keydown', (event) => {
      if (event.key !== 'Escape' || !this.#overlay.isPicking) return;
      event.stopPropagation();
      this.#overlay.stopPicking();
    });
  }

  show(node: Node | undefined): void {
    this.#turnTo(node ? this.#components : this.#view);
    if (node) this.#components.select(node);
    // A field that lost the focus would be marked as touched, in a digest.
    if (!document.activeElement?.matches('input, select, textarea, [contenteditable], [ng-model], [ng-blur]'))
      this.#tabs.get(this.#view)!.focus({ preventScroll: true });
  }

  remove(): void {
    const hadFocus = this.#dock.hasFocus();
    clearInterval(this.#timer);
    this.#profile.stop();
    this.#dock.remove();
    if (hadFocus && this.#opener?.matches('button, a')) this.#opener.focus({ preventScroll: true });
  }

  #addTab(name: string, view: View): HTMLElement {
    const tab = button(name, () => this.#turnTo(view), { role: 'tab', id: `${name}-tab`, 'aria-controls': name });
    setAttributes(view.element, { role: 'tabpanel', id: name, 'aria-labelledby': tab.id });
    this.#tabs.set(view, tab);
    return tab;
  }

  #turnTo(wanted: View): void {
    if (this.#view !== wanted) setText(this.#status, this.#profile.isRecording ? 'Recording' : '');
    this.#view = wanted;
    this.#overlay.stopPicking();
    for (const [view, tab] of this.#tabs) {
      setAttributes(tab, { 'aria-selected': view === wanted, tabindex: view === wanted ? 0 : -1 });
      view.element.hidden = view.tools.hidden = view !== wanted;
    }
    wanted.refresh();
  }

  #refresh(): void {
    if (document.hidden) return;
    this.#view.refresh();
    this.#overlay.redraw();
  }

  #locate(binding: Binding): void {
    const elements = elementsOf(binding);
    const shown = elements.filter((element) => element.getClientRects().length);
    if (shown.length) this.#dock.uncover(shown[0]);
    this.#overlay.mark(shown, binding.component ?? '');
    const hidden = elements.length - shown.length;
    const found = `Found ${counted(elements.length, 'element')}${hidden ? `, ${hidden} hidden` : ''}`;
    setText(this.#status, elements.length ? found : 'That watcher is no longer in the page');
  }
}
