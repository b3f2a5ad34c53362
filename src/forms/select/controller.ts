import type { Attributes } from '../../compiler/attributes.ts';
import { wrap } from '../../dom/library.ts';
import type { Elements } from '../../dom/types.ts';
import type { Interpolation } from '../../expression/interpolate.ts';
import type { Scope } from '../../scope/scope.ts';
import { createDictionary } from '../../util/collections.ts';
import { assertUsableName } from '../../util/errors.ts';
import { markStock, methodsOf, noop } from '../../util/functions.ts';
import { hashKey } from '../../util/identity.ts';
import { isArray } from '../../util/kinds.ts';
import type { NgModelController } from '../model-controller.ts';
import { setSelected } from './option-state.ts';

type Option = Elements<HTMLOptionElement>;

/**
 * Knows a select's options, and reads and writes its selection. A model that matches no option is shown by a
 * temporary "unknown" option, or by the app's own empty one.
 */
export class SelectController {
  static $inject = ['$element', '$scope'];
  ngModelCtrl = { $setViewValue: noop, $render: noop } as unknown as NgModelController;
  multiple = false;
  hasEmptyOption = false;
  emptyOption: Option | undefined = undefined;
  readonly unknownOption = wrap<HTMLOptionElement>(document.createElement('option'));
  /** The value of each `ng-value` option, by the text that stands for it in the DOM. */
  readonly selectValueMap = createDictionary<unknown>();
  readonly #counts = new Map<unknown, number>();
  readonly #select: HTMLSelectElement;
  readonly #scope: Scope;
  readonly #queued = new Set<'render' | 'read'>();

  constructor(element: Elements<HTMLSelectElement>, scope: Scope) {
    this.#select = element[0];
    this.#scope = scope;
    // Plug-ins wrap these, and call the original without its object.
    for (const [name, method] of methodsOf(SelectController)) Reflect.set(this, name, method.bind(this));
  }

  $hasEmptyOption(): boolean {
    return this.hasEmptyOption;
  }

  $isEmptyOptionSelected(): boolean {
    return this.hasEmptyOption && this.#select.options[this.#select.selectedIndex] === this.emptyOption![0];
  }

  $isUnknownOptionSelected(): boolean {
    return this.#select.options[0] === this.unknownOption[0];
  }

  hasOption(value: unknown): boolean {
    return this.#counts.has(value);
  }

  addOption(value: unknown, option: Option): void {
    // An option under ng-if is first linked as a comment.
    if (option[0].nodeType !== Node.ELEMENT_NODE) return;
    assertUsableName(value, 'value');
    if (value === '') this.setEmptyOption(option);
    this.#counts.set(value, (this.#counts.get(value) ?? 0) + 1);
    this.#afterDigest('render', () => this.ngModelCtrl.$render());
  }

  removeOption(value: unknown): void {
    const count = this.#counts.get(value) ?? 0;
    if (count > 1) this.#counts.set(value, count - 1);
    else if (this.#counts.delete(value) && value === '') this.setEmptyOption(undefined);
  }

  setEmptyOption(option: Option | undefined): void {
    this.emptyOption = option;
    this.hasEmptyOption = Boolean(option);
  }

  readValue(): unknown {
    if (this.multiple)
      return [...this.#select.options]
        .filter(({ selected, disabled }) => selected && !disabled)
        .map(({ value }) => this.#valueOf(value));
    const value = this.#valueOf(this.#select.value);
    return this.hasOption(value) && this.#select.selectedIndex >= 0 ? value : null;
  }

  writeValue(value: unknown): void {
    const select = this.#select;
    if (this.multiple) {
      const chosen = Array.from((value || []) as unknown[]);
      for (const option of select.options) {
        const isChosen =
          chosen.includes(option.value) ||
          (option.value in this.selectValueMap && chosen.includes(this.#valueOf(option.value)));
        // Touching an option that is already right would upset a selection made with the keyboard.
        if (isChosen !== option.selected) setSelected(option, isChosen);
      }
      return;
    }
    const current = select.options[select.selectedIndex];
    if (current) setSelected(current, false);
    if (!this.hasOption(value)) return this.selectUnknownOrEmptyOption(value);
    this.removeUnknownOption();
    const key = hashKey(value);
    select.value = key in this.selectValueMap ? key : (value as string);
    if (select.selectedIndex >= 0) setSelected(select.options[select.selectedIndex], true);
  }

  selectUnknownOrEmptyOption(value: unknown): void {
    if (value == null && this.emptyOption) {
      this.removeUnknownOption();
      this.selectEmptyOption();
    } else {
      this.renderUnknownOption(value);
    }
  }

  generateUnknownOptionValue(value: unknown): string {
    return `? ${hashKey(value)} ?`;
  }

  renderUnknownOption(value: unknown): void {
    if (this.#scope.$$destroyed) return;
    const option = this.unknownOption[0];
    option.value = this.generateUnknownOptionValue(value);
    if (this.#select.firstChild !== option) this.#select.prepend(option);
    setSelected(option, true);
  }

  removeUnknownOption(): void {
    this.unknownOption[0].remove();
  }

  selectEmptyOption(): void {
    if (!this.emptyOption) return;
    this.#select.value = '';
    if (this.hasEmptyOption) setSelected(this.emptyOption[0], true);
  }

  unselectEmptyOption(): void {
    if (this.hasEmptyOption) setSelected(this.emptyOption![0], false);
  }

  /** Follows one `<option>`, whose value may come from `ng-value`, from a bound attribute, or from bound text. */
  registerOption(
    scope: Scope,
    option: Option,
    attrs: Attributes,
    boundValue?: Interpolation,
    boundText?: Interpolation,
  ): void {
    let current: [value: unknown] | undefined;
    const change = (value: unknown): void => {
      const wasSelected = current && option[0].selected;
      if (current) this.removeOption(current[0]);
      current = [value];
      this.addOption(value, option);
      if (wasSelected) this.#readLater();
    };

    if (attrs.$attr.ngValue) {
      let key: string;
      attrs.$observe('value', (value: unknown) => {
        delete this.selectValueMap[key];
        this.selectValueMap[(key = hashKey(value))] = value;
        change(value);
        option.attr('value', key);
      });
    } else if (boundValue) {
      attrs.$observe('value', change);
    } else if (boundText) {
      scope.$watch(boundText, (text) => {
        attrs.$set('value', text);
        change(text);
      });
    } else {
      change(attrs.value);
    }

    attrs.$observe('disabled', (isDisabled: unknown) => {
      if (!isDisabled || !option[0].selected) return;
      if (this.multiple) return this.#readLater(true);
      this.ngModelCtrl.$setViewValue(null);
      this.ngModelCtrl.$render();
    });

    option.on('$destroy', () => {
      const [selection, value] = [this.readValue(), attrs.value];
      this.removeOption(value);
      this.#afterDigest('render', () => this.ngModelCtrl.$render());
      if (this.multiple && isArray(selection) ? selection.includes(value) : selection === value) this.#readLater(true);
    });
  }

  #valueOf(text: string): unknown {
    return text in this.selectValueMap ? this.selectValueMap[text] : text;
  }

  #readLater(thenRenders?: boolean): void {
    this.#afterDigest('read', () => {
      this.ngModelCtrl.$setViewValue(this.readValue());
      if (thenRenders) this.ngModelCtrl.$render();
    });
  }

  /** However many options change in one digest, each kind of work is done once. */
  #afterDigest(kind: 'render' | 'read', task: () => void): void {
    if (this.#queued.has(kind)) return;
    this.#queued.add(kind);
    this.#scope.$$postDigest(() => {
      this.#queued.delete(kind);
      if (!this.#scope.$$destroyed) task();
    });
  }
}
markStock(SelectController);
