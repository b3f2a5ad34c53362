// The tree of components, beside the details of the selected one.
import { isElement, tagOf } from '../page/nodes.ts';
import { outlinePage, type Outline, type Part } from '../page/outline.ts';
import { count, counted } from '../text.ts';
import { detailsOf } from './details.ts';
import { button, create, setAttributes, setText } from './elements.ts';
import type { Overlay } from './overlay.ts';
import { paged, Tree, type Item } from './tree.ts';
import { Values } from './values.ts';

/** A page with more components than this starts with its deeper levels folded. */
const FEW_PARTS = 300;

const chainOf = (part: Part): string[] => (part.parent ? [...chainOf(part.parent), part.id] : [part.id]);

export class ComponentsView {
  readonly #overlay: Overlay;
  readonly #search = create('input', {
    type: 'search',
    placeholder: 'Find a component',
    'aria-label': 'Find a component',
  });
  readonly #pick = button('Pick', () => this.#togglePicking(), {
    'aria-pressed': false,
    title: 'Pick an element in the page',
  });
  readonly #tree = new Tree('Components');
  readonly #details = new Tree('Details');
  readonly #empty = create('p', { class: 'empty', role: 'status' });
  readonly #title = create('h2');
  readonly #subtitle = create('span', { class: 'note' });
  #values = new Values();
  #outline!: Outline;
  #selectedId: string | undefined;
  #picked: Element | undefined;

  readonly tools = create('div', { class: 'tools' }, this.#pick, this.#search);
  readonly element = create(
    'div',
    { class: 'columns' },
    create('div', { class: 'column' }, this.#empty, this.#tree.element),
    create(
      'div',
      { class: 'column details' },
      create('header', {}, this.#title, this.#subtitle),
      this.#details.element,
    ),
  );

  constructor(overlay: Overlay) {
    this.#overlay = overlay;
    this.#search.addEventListener('input', () => this.#drawTree());
    this.#search.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#reveal(this.#matches()[0]);
      this.#tree.element.focus();
    });
    this.#tree.element.addEventListener('pointerleave', () => overlay.mark([]));
  }

  refresh(): void {
    this.#outline = outlinePage();
    this.#drawTree();
    if (this.#selected) this.#drawDetails();
    else this.#reveal(this.#outline.parts[0]);
  }

  select(node: Node): void {
    this.#search.value = '';
    this.refresh();
    const part = this.#outline.partAt(node);
    const element = isElement(node) ? node : (node.parentElement ?? undefined);
    this.#reveal(part, element === part?.element ? undefined : element);
    if (part && element) this.#overlay.mark([element], part.name);
  }

  get #selected(): Part | undefined {
    return this.#outline.parts.find(({ id }) => id === this.#selectedId);
  }

  get #query(): string {
    return this.#search.value.trim().toLowerCase().replace(/-/g, '');
  }

  #matches(): Part[] {
    const query = this.#query;
    return this.#outline.parts.filter(({ name }) => name.toLowerCase().replace(/-/g, '').includes(query));
  }

  #reveal(part: Part | undefined, picked?: Element): void {
    this.#choose(part, picked);
    if (part) this.#tree.reveal(this.#query ? [part.id] : chainOf(part));
  }

  #choose(part: Part | undefined, picked?: Element): void {
    if (part?.id !== this.#selectedId) this.#values = new Values();
    this.#selectedId = part?.id;
    this.#picked = picked;
    this.#drawDetails();
  }

  #togglePicking(): void {
    if (this.#overlay.isPicking) return this.#overlay.stopPicking();
    setAttributes(this.#pick, { 'aria-pressed': true });
    this.#overlay.pick((element) => {
      setAttributes(this.#pick, { 'aria-pressed': false });
      if (!element) return;
      this.select(element);
      this.#tree.element.focus();
    });
  }

  #itemsOf(parts: Part[], isNested: boolean): Item[] {
    return paged(parts.length, (index) => {
      const part = parts[index];
      const mark = (): void => this.#overlay.mark([part.element], part.name);
      return {
        key: part.id,
        label: part.name,
        note: part.allWatchers ? counted(part.allWatchers, 'watcher') : undefined,
        tone: 'part',
        startsOpen: this.#outline.parts.length <= FEW_PARTS || !part.parent?.parent,
        children: isNested && part.children.length ? () => this.#itemsOf(part.children, true) : undefined,
        onHover: mark,
        onSelect: () => {
          mark();
          this.#choose(part);
        },
      };
    });
  }

  #drawTree(): void {
    const { parts } = this.#outline;
    const shown = this.#query ? this.#matches() : parts.filter(({ parent }) => !parent);
    this.#tree.show(this.#itemsOf(shown, !this.#query));
    setText(this.#empty, shown.length ? '' : parts.length ? 'No component has that name.' : 'No app is running yet.');
  }

  #drawDetails(): void {
    const part = this.#selected;
    if (!this.#picked?.isConnected) this.#picked = undefined;
    const inside = part && part.allWatchers - part.watchers;
    const watchers = part && counted(part.watchers, 'watcher') + (inside ? `, and ${count(inside)} further in` : '');
    setText(this.#title, part?.name ?? 'Nothing selected');
    setText(this.#subtitle, part ? `${tagOf(this.#picked ?? part.element)} · ${watchers}` : '');
    this.#details.show(part ? detailsOf(part, this.#picked, this.#values) : []);
  }
}
