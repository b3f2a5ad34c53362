import { changeClasses } from '../../dom/classes.ts';
import type { Scope } from '../../scope/scope.ts';
import { isArray, isString } from '../../util/kinds.ts';
import { wordsOf } from '../../util/text.ts';

export const classNamesOf = (value: unknown): string[] =>
  isString(value) ? wordsOf(value) : isArray(value) ? value.flatMap(classNamesOf) : [];

/** Holds class changes until the digest ends, so that a class which comes and goes within it is never set. */
export class ClassChanges {
  readonly #root: Scope;
  #pending = new Map<Element, Map<string, boolean>>();

  constructor(root: Scope) {
    this.#root = root;
  }

  queue(element: Element, added: string[], removed: string[]): void {
    if (!added.length && !removed.length) return;
    if (!this.#pending.size) this.#root.$$postDigest(() => this.#apply());
    let wanted = this.#pending.get(element);
    if (!wanted) this.#pending.set(element, (wanted = new Map()));
    for (const name of added) wanted.set(name, true);
    for (const name of removed) wanted.set(name, false);
  }

  #apply(): void {
    const pending = this.#pending;
    this.#pending = new Map();
    for (const [element, wanted] of pending) {
      const [added, removed]: string[][] = [[], []];
      wanted.forEach((isWanted, name) => (isWanted ? added : removed).push(name));
      changeClasses(element, added, removed);
    }
  }
}
