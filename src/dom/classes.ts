import { wordsOf } from '../util/text.ts';

export function hasClass(element: Element, name: string): boolean {
  const text = element.getAttribute?.('class') ?? '';
  return text.includes(name) && ` ${text.replace(/\s/g, ' ')} `.includes(` ${name} `);
}

/** The attribute's new text, or `undefined` if its words stay the same. */
function changedText(text: string | null, added: string[], removed: string[]): string | undefined {
  const before = wordsOf(text);
  const after = removed.length ? before.filter((name) => !removed.includes(name)) : [...before];
  const keptCount = after.length;
  for (const name of added) if (!after.includes(name)) after.push(name);
  return keptCount < before.length || after.length > keptCount ? after.join(' ') : undefined;
}

/** Writes the attribute once, and only when it changes: observers and style recalculation both depend on that. */
export function changeClasses(element: Element, added: string[], removed: string[]): void {
  if (!element.setAttribute) return;
  const after = changedText(element.getAttribute('class'), added, removed);
  if (after !== undefined) element.setAttribute('class', after);
}

/** Rows and fields come in runs that change alike, so the last change that each list of names made is remembered. */
function changer(adds: boolean): (element: Element, names?: string) => void {
  const lastChanges = new Map<string, { before: string | null; after: string | undefined }>();
  return (element, names) => {
    if (!names || !element.setAttribute) return;
    const before = element.getAttribute('class');
    let change = lastChanges.get(names);
    if (!change || change.before !== before) {
      const words = wordsOf(names);
      change = { before, after: changedText(before, adds ? words : [], adds ? [] : words) };
      if (lastChanges.size > 200) lastChanges.clear();
      lastChanges.set(names, change);
    }
    if (change.after !== undefined) element.setAttribute('class', change.after);
  };
}

export const addClass = changer(true);
export const removeClass = changer(false);

export function toggleClass(element: Element, names?: string, condition?: unknown): void {
  for (const name of wordsOf(names || '')) {
    ((condition === undefined ? !hasClass(element, name) : condition) ? addClass : removeClass)(element, name);
  }
}
