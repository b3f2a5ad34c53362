import { wordsOf } from '../util/text.ts';

export function hasClass(element: Element, name: string): boolean {
  const text = element.getAttribute?.('class') ?? '';
  return text.includes(name) && ` ${text.replace(/\s/g, ' ')} `.includes(` ${name} `);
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

/** Rows and fields come in runs that change alike, so the last change that each list of names made is remembered. */
function changer(adds: boolean): (element: Element, names?: string) => void {
  const lastChanges = new Map<string, { before: string | null; after: string | null }>();
  return (element, names) => {
    if (!names || !element.setAttribute) return;
    const before = element.getAttribute('class');
    const last = lastChanges.get(names);
    if (last?.before === before) return void (last.after !== before && element.setAttribute('class', last.after!));
    const words = wordsOf(names);
    changeClasses(element, adds ? words : [], adds ? [] : words);
    if (lastChanges.size > 200) lastChanges.clear();
    lastChanges.set(names, { before, after: element.getAttribute('class') });
  };
}

export const addClass = changer(true);
export const removeClass = changer(false);

export function toggleClass(element: Element, names?: string, condition?: unknown): void {
  for (const name of wordsOf(names || '')) {
    ((condition === undefined ? !hasClass(element, name) : condition) ? addClass : removeClass)(element, name);
  }
}
