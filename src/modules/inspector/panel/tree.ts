// An ARIA tree that asks for an item's children only when it is open. It is drawn as a flat list of rows, each known by
// its path, so that drawing again keeps what is open and selected, and touches only the rows that differ.
import { count } from '../text.ts';
import { create, fill, setAttributes } from './elements.ts';

export interface Item {
  /** Unique among its siblings. */
  key: string;
  label: string;
  value?: string;
  note?: string;
  /** A class for the row. */
  tone?: string;
  startsOpen?: boolean;
  children?(): Item[];
  /** Enter or a click. */
  activate?(): void;
  onSelect?(): void;
  onHover?(): void;
}

interface Row {
  item: Item;
  path: string;
  parent: Row | undefined;
  level: number;
  isOpen: boolean;
  element: HTMLElement;
}

const PAGE = 100;
/** Up to here a list is shown whole, since ranges would hide a large scope's names. */
const SHORT = 300;

/** A long list as ranges, and ranges of ranges, of a hundred rows each. */
export function paged(length: number, itemAt: (index: number) => Item, from = 0): Item[] {
  let step = 1;
  while (length > SHORT && length > step * PAGE) step *= PAGE;
  const items: Item[] = [];
  for (let start = from; start < from + length; start += step) {
    const size = Math.min(step, from + length - start);
    const label = `${count(start)} … ${count(start + size - 1)}`;
    const children = (): Item[] => paged(size, itemAt, start);
    items.push(step === 1 ? itemAt(start) : { key: `from ${start}`, label, tone: 'range', children });
  }
  return items;
}

let lastId = 0;

export class Tree {
  readonly element: HTMLElement;
  readonly #opened = new Map<string, boolean>();
  readonly #drawn = new WeakMap<Element, string>();
  #items: Item[] = [];
  #rows: Row[] = [];
  #selected: string | undefined;

  constructor(label: string) {
    this.element = create('div', { role: 'tree', tabindex: 0, 'aria-label': label });
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    this.element.addEventListener('click', (event) => this.#onClick(event));
    this.element.addEventListener('pointerover', (event) => this.#rowAt(event)?.item.onHover?.());
  }

  show(items: Item[] = this.#items): void {
    const before = new Map(this.#rows.map(({ path, element }) => [path, element]));
    this.#items = items;
    this.#rows = [];
    this.#addRows(items, undefined, before);
    const kept = new Set(this.#rows.map(({ element }) => element));
    for (const element of before.values()) if (!kept.has(element)) element.remove();
    let next = this.element.firstChild;
    for (const { element } of this.#rows) {
      if (element === next) next = element.nextSibling;
      else this.element.insertBefore(element, next);
    }
    setAttributes(this.element, { 'aria-activedescendant': this.#current?.element.id });
  }

  /** Selects the item at the end of a chain of keys, and opens the way to it, through any ranges. */
  reveal(keys: string[]): void {
    const search = (items: Item[], depth: number, above: string): string | undefined => {
      for (const { key, tone, children } of items) {
        const path = `${above}\n${key}`;
        const isOnTheWay = key === keys[depth];
        if (isOnTheWay && depth === keys.length - 1) return path;
        const found = (isOnTheWay || tone === 'range') && children && search(children(), depth + +isOnTheWay, path);
        if (!found) continue;
        this.#opened.set(path, true);
        return found;
      }
      return undefined;
    };
    this.#selected = search(this.#items, 0, '');
    this.show();
    this.#current?.element.scrollIntoView({ block: 'nearest' });
  }

  get #current(): Row | undefined {
    return this.#rows.find(({ path }) => path === this.#selected);
  }

  #addRows(items: Item[], parent: Row | undefined, before: Map<string, HTMLElement>): void {
    items.forEach((item, index) => {
      const path = `${parent?.path ?? ''}\n${item.key}`;
      const isOpen = Boolean(item.children && (this.#opened.get(path) ?? item.startsOpen));
      const element = before.get(path) ?? create('div', { role: 'treeitem', id: `row-${++lastId}` });
      const row = { item, path, parent, level: (parent?.level ?? 0) + 1, isOpen, element };
      this.#rows.push(row);
      this.#draw(row, index + 1, items.length);
      if (isOpen) this.#addRows(item.children!(), row, before);
    });
  }

  #draw({ item, path, level, isOpen, element }: Row, position: number, siblings: number): void {
    const { label, value, note, tone } = item;
    const attributes = {
      class: tone,
      'aria-level': level,
      'aria-posinset': position,
      'aria-setsize': siblings,
      'aria-expanded': item.children && isOpen,
      'aria-selected': path === this.#selected,
    };
    const state = JSON.stringify([label, value, note, ...Object.values(attributes)].map(String));
    if (this.#drawn.get(element) === state) return;
    this.#drawn.set(element, state);
    setAttributes(element, attributes);
    element.style.setProperty('--level', String(level - 1));
    fill(
      element,
      create('span', { class: 'twisty', 'aria-hidden': true }),
      create('span', { class: 'label', title: label }, label),
      value && create('span', { class: 'value', title: value }, value),
      note && create('span', { class: 'note' }, note),
    );
  }

  #rowAt({ target }: Event): Row | undefined {
    return this.#rows.find(({ element }) => element.contains(target as Node));
  }

  #select(row: Row | undefined): void {
    if (!row) return;
    this.#selected = row.path;
    this.show();
    row.element.scrollIntoView({ block: 'nearest' });
    row.item.onSelect?.();
  }

  #toggle({ path, isOpen }: Row): void {
    this.#opened.set(path, !isOpen);
    this.show();
  }

  #activate(row: Row): void {
    row.item.activate?.();
    this.#toggle(row);
  }

  #onClick(event: Event): void {
    const row = this.#rowAt(event);
    if (!row) return;
    // Where selecting a row shows something, only its arrow folds it.
    const activates = !row.item.onSelect || (event.target as Element).matches('.twisty');
    this.#select(row);
    if (activates) this.#activate(row);
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const row = this.#current;
    const index = row ? rows.indexOf(row) : -1;
    const activate = (): void => row && this.#activate(row);
    const moves = new Map<string, () => void>([
      ['ArrowDown', () => this.#select(rows[index + 1])],
      ['ArrowUp', () => this.#select(rows[Math.max(0, index - 1)])],
      ['Home', () => this.#select(rows[0])],
      ['End', () => this.#select(rows[rows.length - 1])],
      ['ArrowRight', () => row?.item.children && (row.isOpen ? this.#select(rows[index + 1]) : this.#toggle(row))],
      ['ArrowLeft', () => (row?.isOpen ? this.#toggle(row) : this.#select(row?.parent))],
      ['Enter', activate],
      [' ', activate],
    ]);
    if (!moves.has(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moves.get(event.key)!();
  }
}
