import type { Attributes } from '../../compiler/attributes.ts';
import type { Elements } from '../../dom/types.ts';
import type { Interpolation } from '../../expression/interpolate.ts';
import type { Scope } from '../../scope/types.ts';
import type { Model } from '../field.ts';
import type { OptionIndex } from './option-index.ts';

/** What apps know as the `select` controller. Libraries replace its methods, so the core calls them on the object. */
export interface Select extends Placeholders {
  ngModelCtrl: Model;
  multiple: boolean;
  $$record: SelectRecord;
  readValue(): unknown;
  writeValue(value: unknown): void;
  hasOption(value: unknown): boolean;
  addOption(value: unknown, option: OptionElement): void;
  removeOption(value: unknown): void;
  registerOption(
    scope: Scope,
    option: OptionElement,
    attrs: Attributes,
    boundValue?: Interpolation,
    boundText?: Interpolation,
  ): void;
}

/** The option with an empty value, and the one that stands in for a model which matches no option. */
export interface Placeholders {
  emptyOption: OptionElement | undefined;
  hasEmptyOption: boolean;
  unknownOption: OptionElement;
  generateUnknownOptionValue(value: unknown): string;
  renderUnknownOption(value: unknown): void;
  updateUnknownOption(value: unknown): void;
  removeUnknownOption(): void;
  selectEmptyOption(): void;
  unselectEmptyOption(): void;
  selectUnknownOrEmptyOption(value: unknown): void;
  $hasEmptyOption(): boolean;
  $isEmptyOptionSelected(): boolean;
  $isUnknownOptionSelected(): boolean;
}

export type OptionElement = Elements<HTMLOptionElement>;

export interface SelectRecord {
  element: Elements<HTMLSelectElement>;
  index: OptionIndex;
  /** Once the digest has ended, selects what the model has. */
  renderSoon(): void;
  /** Once the digest has ended, gives the model what is selected. */
  readSoon(thenRenders?: boolean): void;
}
