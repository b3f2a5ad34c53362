// Reads what is selected, and reconciles the element with what should be. Single and multiple are two strategies.
import { writeAttribute } from '../../dom/attributes.ts';
import { toArray } from '../../util/collections.ts';
import { listOf } from '../../util/iteration.ts';
import { findEntry } from './option-index.ts';
import type { Select } from './types.ts';

interface Strategy {
  read(select: Select): unknown;
  write(select: Select, value: unknown): void;
}

/** Screen readers go by the attribute, and the page by the property. */
export function setSelected(option: HTMLOptionElement, isSelected: boolean): void {
  option.selected = isSelected;
  // `ng-if` leaves a comment in the place of an empty option.
  writeAttribute(option, 'selected', isSelected);
}

/** Leaves the `selected` attribute on the options that are selected, and on no other. */
export function markSelected({ multiple, $$record: { element, index } }: Select): void {
  // Those of a multiple `ng-options` never have it.
  if (multiple && index.listing) return;
  const { options, selectedIndex } = element[0];
  const chosen = new Set(multiple ? toArray(options).filter(({ selected }) => selected) : [options[selectedIndex]]);
  for (const option of toArray(element[0].querySelectorAll<HTMLOptionElement>('option[selected]')))
    if (!chosen.delete(option)) option.removeAttribute('selected');
  chosen.forEach((option) => option && writeAttribute(option, 'selected', true));
}

const SINGLE: Strategy = {
  read(select) {
    const { element, index } = select.$$record;
    const key = element.val();
    const entry = index.entries.get(key);
    if (index.listing) {
      const isChosen = entry && element[0].options[element[0].selectedIndex]?.disabled === false;
      return isChosen ? index.listing.take(entry.value) : null;
    }
    const value = entry ? entry.value : key;
    return select.hasOption(value) ? value : null;
  },
  write(select, value) {
    const { element, index } = select.$$record;
    const entry = findEntry(index, value);
    if (index.listing ? !entry : !select.hasOption(value)) {
      select.selectUnknownOrEmptyOption(value);
      return markSelected(select);
    }
    select.removeUnknownOption();
    // Plug-ins that draw a select of their own hear of it through `val`.
    if (!index.listing) element.val(entry ? entry.key : value);
    else if (!entry!.option!.selected) entry!.option!.selected = true;
    markSelected(select);
  },
};

const MULTIPLE: Strategy = {
  read({ $$record: { element, index } }) {
    const values: unknown[] = [];
    for (const { selected, disabled, value: key } of toArray(element[0].options)) {
      if (!selected || disabled) continue;
      const entry = index.entries.get(key);
      if (!index.listing) values.push(entry ? entry.value : key);
      else if (entry) values.push(index.listing.take(entry.value));
    }
    return values;
  },
  write({ $$record: { element, index } }, given) {
    const { listing, entries } = index;
    const values = toArray(listOf(given || []) ?? []);
    const wanted = new Set(listing ? values.map((value) => findEntry(index, value)?.option) : values);
    for (const option of toArray(element[0].options)) {
      const { value: key } = option;
      const isWanted = listing
        ? wanted.has(option)
        : wanted.has(key) || (entries.has(key) && wanted.has(entries.get(key)!.value));
      // Touching an option that is already right would upset a selection made with the keyboard.
      if (option.selected === isWanted || (listing && !entries.has(key))) continue;
      if (listing) option.selected = isWanted;
      else setSelected(option, isWanted);
    }
  },
};

export const strategyOf = ({ multiple }: Select): Strategy => (multiple ? MULTIPLE : SINGLE);
