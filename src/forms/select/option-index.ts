// The one index of a select: which model value each option stands for, by the text that is its `value` in the DOM.
// `<option>`, `ng-value` and `ng-options` all feed it.
import { hashKey } from '../../util/identity.ts';
import { isObject, isSame } from '../../util/kinds.ts';

export interface Entry {
  key: string;
  value: unknown;
  /** How many options stand for it. */
  count: number;
  /** Under `ng-options`, the element that shows it. Of several with one key, that is the last. */
  option?: HTMLOptionElement;
}

/** How `ng-options` matches and hands out values. */
export interface Listing {
  keyOf(value: unknown): string;
  take(value: unknown): unknown;
}

export interface OptionIndex {
  entries: Map<string, Entry>;
  listing?: Listing;
}

export function addEntry({ entries }: OptionIndex, key: string, value: unknown, option?: HTMLOptionElement): void {
  entries.set(key, { key, value, count: (entries.get(key)?.count ?? 0) + 1, option });
}

export function dropEntry({ entries }: OptionIndex, entry: Entry): void {
  if (!--entry.count) entries.delete(entry.key);
}

/** An option in the template matches only the very same value, whether it has that as text or from `ng-value`. */
export function findEntry({ entries, listing }: OptionIndex, value: unknown): Entry | undefined {
  if (listing) return entries.get(listing.keyOf(value));
  const under = (key: string): Entry | undefined => {
    const entry = entries.get(key);
    return entry && isSame(entry.value, value) ? entry : undefined;
  };
  return under(hashKey(value)) ?? (isObject(value) ? undefined : under(String(value)));
}
