import { changeClasses } from '../dom/classes.ts';
import type { Scope } from '../scope/types.ts';
import { sameItems } from '../util/collections.ts';
import { isArray, isString } from '../util/kinds.ts';
import { wordsOf } from '../util/text.ts';

export const classTextOf = (value: unknown): string =>
  isString(value) ? value : isArray(value) ? value.map(classTextOf).join(' ') : '';

/** Holds class changes until the digest ends, so that a class which comes and goes within it is never set. */
export class ClassChanges {
  readonly #root: Scope;
  /** For each element, classes to add and classes to remove, in turn. */
  #pending = new Map<Element, string[]>();

  constructor(root: Scope) {
    this.#root = root;
  }

  queue(elements: ArrayLike<Element>, added: string, removed: string): void {
    if (!added && !removed) return;
    for (let index = 0; index < elements.length; index++) {
      if (!this.#pending.size) this.#root.$$postDigest(() => this.#apply());
      const changes = this.#pending.get(elements[index]);
      if (changes) changes.push(added, removed);
      else this.#pending.set(elements[index], [added, removed]);
    }
  }

  #apply(): void {
    const pending = this.#pending;
    let last: { changes: string[]; before: string | null; after: string | null } | undefined;
    this.#pending = new Map();
    pending.forEach((changes, element) => {
      if (!element.getAttribute) return;
      const before = element.getAttribute('class');
      // Rows and fields come in runs that change alike.
      if (before === last?.before && sameItems(changes, last.changes)) {
        if (last.after !== before) element.setAttribute('class', last.after!);
      } else {
        applyInOrder(element, changes);
        last = { changes, before, after: element.getAttribute('class') };
      }
    });
  }
}

function applyInOrder(element: Element, changes: string[]): void {
  const wanted = new Map<string, boolean>();
  const added: string[] = [];
  const removed: string[] = [];
  changes.forEach((names, index) => wordsOf(names).forEach((name) => wanted.set(name, index % 2 === 0)));
  wanted.forEach((isWanted, name) => (isWanted ? added : removed).push(name));
  changeClasses(element, added, removed);
}
