// The options that `ng-options` puts in a select.
import { wrap } from '../../dom/library.ts';
import { cached } from '../../util/collections.ts';
import { copy } from '../../util/copy.ts';
import { equals } from '../../util/equals.ts';
import { identity } from '../../util/functions.ts';
import type { Task } from '../../util/types.ts';
import { addEntry, type OptionIndex } from './option-index.ts';
import { OptionsSource, type Choice } from './options-source.ts';
import type { Select } from './types.ts';

function createOption({ id, label, disabled }: Choice): HTMLOptionElement {
  const element = document.createElement('option');
  element.disabled = Boolean(disabled);
  if (label !== '') element.label = element.textContent = label as string;
  element.value = id as string;
  return element;
}

/** Enters an option for each choice in the index. Returns the options and groups that are the select's own children. */
function createElements(choices: Choice[], index: OptionIndex): Element[] {
  const roots: Element[] = [];
  const groups = new Map<string, Element>();
  function createGroup(label: string): Element {
    const group = Object.assign(document.createElement('optgroup'), { label });
    roots.push(group);
    return group;
  }
  for (const choice of choices) {
    const option = createOption(choice);
    addEntry(index, String(choice.id), choice.value, option);
    if (choice.group === undefined) roots.push(option);
    else cached(groups, String(choice.group), createGroup).appendChild(option);
  }
  return roots;
}

/** Returns a function that makes the options anew, and brings the model along if its option has gone or changed. */
export function listOptions(select: Select, source: OptionsSource): Task {
  const { element, index } = select.$$record;
  const { writeValue } = select;
  let roots: Element[] | undefined;
  index.listing = {
    keyOf: (value) => String(source.idOf(value)),
    // With `track by` the model gets a copy, so that editing it does not edit the option.
    take: source.trackBy ? (value) => copy(value) : identity,
  };
  // Until the first digest has made the options, nothing would match.
  select.writeValue = (value) => roots && writeValue(value);

  return () => {
    const { ngModelCtrl: model, multiple } = select;
    const before = roots && select.readValue();
    const choices = source.choices();
    if (roots) wrap(roots).remove();
    index.entries.clear();
    roots = createElements(choices, index);
    const fragment = document.createDocumentFragment();
    for (const root of roots) fragment.appendChild(root);
    element[0].appendChild(fragment);
    model.$render();

    if (model.$isEmpty(before)) return;
    const after = select.readValue();
    if (source.trackBy || multiple ? equals(before, after) : before === after) return;
    model.$setViewValue(after);
    model.$render();
  };
}
