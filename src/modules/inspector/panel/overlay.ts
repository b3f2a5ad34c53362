// What the inspector draws over the page: boxes around elements, and the sheet that picks one.
import { nearestComponent } from '../page/components.ts';
import { tagOf } from '../page/nodes.ts';
import { create, fill } from './elements.ts';

const MOST_BOXES = 100;

/** A component's element is often inline, or has no box, around content that has. */
function boundsOf(element: Element): DOMRect {
  const { display } = getComputedStyle(element);
  if (!element.firstElementChild || (display !== 'inline' && display !== 'contents'))
    return element.getBoundingClientRect();
  const range = document.createRange();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

export class Overlay {
  readonly #boxes = create('div', { 'aria-hidden': true });
  /** It takes the pointer while a person picks, so the app hears nothing, and a disabled button can be picked too. */
  readonly #sheet = create('div', { class: 'sheet', hidden: '' });
  readonly element = create('div', {}, this.#sheet, this.#boxes);
  #marked: Element[] = [];
  #label = '';
  #onPicked: ((element?: Element) => void) | undefined;

  constructor() {
    this.#sheet.addEventListener('pointermove', (event) => {
      const element = this.#elementAt(event);
      if (element) this.mark([element], `${nearestComponent(element)?.name ?? ''} ${tagOf(element)}`);
    });
    this.#sheet.addEventListener('click', (event) => this.stopPicking(this.#elementAt(event)));
    // The focus stays where Escape is heard.
    this.#sheet.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get isPicking(): boolean {
    return this.#onPicked !== undefined;
  }

  /** Calls back once, with no element if the person gives up. */
  pick(onPicked: (element?: Element) => void): void {
    this.#onPicked = onPicked;
    this.#sheet.hidden = false;
  }

  stopPicking(element?: Element): void {
    const onPicked = this.#onPicked;
    this.#onPicked = undefined;
    this.#sheet.hidden = true;
    this.mark([]);
    onPicked?.(element);
  }

  mark(elements: Element[], label = ''): void {
    this.#marked = elements.slice(0, MOST_BOXES);
    this.#label = label;
    this.redraw();
  }

  redraw(): void {
    const shown = this.#marked.map(boundsOf).filter(({ width, height }) => width || height);
    const boxes = shown.map(({ left, top, width, height }, index) => {
      const label = !index && this.#label && create('span', { class: top < 24 ? 'inside' : undefined }, this.#label);
      const box = create('div', { class: 'box' }, label);
      Object.assign(box.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
      return box;
    });
    fill(this.#boxes, ...boxes.reverse());
  }

  #elementAt({ clientX, clientY }: MouseEvent): Element | undefined {
    const { host } = this.element.getRootNode() as ShadowRoot;
    let element = document.elementsFromPoint(clientX, clientY).find((each) => each !== host);
    while (element?.shadowRoot) {
      const root: ShadowRoot = element.shadowRoot;
      const inner = root.elementsFromPoint(clientX, clientY).find((each) => each.getRootNode() === root);
      if (!inner) break;
      element = inner;
    }
    return element;
  }
}
