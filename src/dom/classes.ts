import { wordsOf } from '../util/text.ts';

export function hasClass(element: Element, name: string): boolean {
  return ` ${wordsOf(element.getAttribute?.('class')).join(' ')} `.includes(` ${name} `);
}

/** Writes the attribute once, and only when it changes: observers and style recalculation both depend on that. */
export function changeClasses(element: Element, added: string[], removed: string[]): void {
  if (!element.setAttribute) return;
  const before = wordsOf(element.getAttribute('class'));
  const after = removed.length ? before.filter((name) => !removed.includes(name)) : [...before];
  const keptCount = after.length;
  for (const name of added) if (!after.includes(name)) after.push(name);
  if (keptCount < before.length || after.length > keptCount) element.setAttribute('class', after.join(' '));
}

export const addClass = (element: Element, names?: string): void => changeClasses(element, wordsOf(names || ''), []);
export const removeClass = (element: Element, names?: string): void => changeClasses(element, [], wordsOf(names || ''));

export function toggleClass(element: Element, names?: string, condition?: unknown): void {
  for (const name of wordsOf(names || '')) {
    ((condition === undefined ? !hasClass(element, name) : condition) ? addClass : removeClass)(element, name);
  }
}
