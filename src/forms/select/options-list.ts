import { wrap } from '../../dom/library.ts';
import { copy } from '../../util/copy.ts';
import { equals } from '../../util/equals.ts';
import type { SelectController } from './controller.ts';
import { setSelected } from './option-state.ts';
import type { Choice, OptionsSource } from './options-source.ts';

interface Shown extends Choice {
  element: HTMLOptionElement;
}

/** The options that `ng-options` has put in a select. */
export class OptionsList {
  readonly #element: HTMLSelectElement;
  readonly #source: OptionsSource;
  readonly #select: SelectController;
  #shown: Shown[] | undefined;
  #byId = new Map<string, Shown>();
  /** The options and groups that are the select's own children. */
  #roots: Element[] = [];

  constructor(element: HTMLSelectElement, source: OptionsSource, select: SelectController) {
    this.#element = element;
    this.#source = source;
    this.#select = select;
  }

  /** Makes the options anew, and brings the model along if its option has gone or changed. */
  rebuild(): void {
    const { ngModelCtrl: model, multiple } = this.#select;
    const before = this.#shown && this.#select.readValue();
    wrap(this.#roots).remove();
    this.#roots = [];

    const groups = new Map<string, HTMLOptGroupElement>();
    this.#shown = this.#source.choices().map((choice) => {
      const element = createOption(choice);
      if (choice.group === undefined) this.#roots.push(element);
      else this.#groupFor(String(choice.group), groups).append(element);
      return { ...choice, element };
    });
    this.#byId = new Map(this.#shown.map((shown) => [String(shown.id), shown]));
    const fragment = document.createDocumentFragment();
    for (const root of this.#roots) fragment.append(root);
    this.#element.append(fragment);
    model.$render();

    if (model.$isEmpty(before)) return;
    const after = this.#select.readValue();
    if (this.#source.trackBy || multiple ? equals(before, after) : before === after) return;
    model.$setViewValue(after);
    model.$render();
  }

  read(): unknown {
    const select = this.#select;
    if (select.multiple) return [...this.#element.selectedOptions].flatMap(({ value }) => this.#chosen(value));
    const chosen = this.#element.selectedIndex < 0 ? [] : this.#chosen(this.#element.value);
    if (!chosen.length) return null;
    select.unselectEmptyOption();
    select.removeUnknownOption();
    return chosen[0];
  }

  write(value: unknown): void {
    if (!this.#shown) return;
    if (this.#select.multiple) {
      const wanted = new Set(Array.from((value || []) as unknown[], (each) => this.#find(each)));
      for (const shown of this.#shown) {
        // Touching an option that is already right would upset a selection made with the keyboard.
        if (shown.element.selected !== wanted.has(shown)) shown.element.selected = wanted.has(shown);
      }
      return;
    }
    const [current, wanted] = [this.#element.options[this.#element.selectedIndex], this.#find(value)?.element];
    if (current !== wanted) current?.removeAttribute('selected');
    if (!wanted) return this.#select.selectUnknownOrEmptyOption(value);
    this.#select.removeUnknownOption();
    if (current === wanted) wanted.setAttribute('selected', 'selected');
    else setSelected(wanted, true);
  }

  #find(value: unknown): Shown | undefined {
    return this.#byId.get(String(this.#source.idOf(value)));
  }

  /** With `track by` the model gets a copy, so that editing it does not edit the option. */
  #chosen(id: string): [] | [unknown] {
    const shown = this.#byId.get(id);
    if (!shown || shown.disabled) return [];
    return [this.#source.trackBy ? copy(shown.value) : shown.value];
  }

  #groupFor(label: string, groups: Map<string, HTMLOptGroupElement>): HTMLOptGroupElement {
    let group = groups.get(label);
    if (!group) {
      groups.set(label, (group = Object.assign(document.createElement('optgroup'), { label })));
      this.#roots.push(group);
    }
    return group;
  }
}

function createOption({ id, label, disabled }: Choice): HTMLOptionElement {
  const element = document.createElement('option');
  element.disabled = Boolean(disabled);
  if (label !== '') element.label = element.textContent = label as string;
  element.value = id as string;
  return element;
}
