// What a select shows for a model that matches none of its options.
import { wrap } from '../../dom/library.ts';
import type { Elements } from '../../dom/types.ts';
import { hashKey } from '../../util/identity.ts';
import { setSelected } from './selection.ts';
import type { OptionElement, Placeholders, Select } from './types.ts';

export function setEmptyOption(select: Select, option: OptionElement | undefined): void {
  select.emptyOption = option;
  select.hasEmptyOption = option !== undefined;
}

/** Each method works when detached, since libraries keep one in order to wrap it. */
export function placeholdersOf(select: Select, element: Elements<HTMLSelectElement>): Placeholders {
  const isShown = (option: OptionElement | undefined): boolean =>
    element[0].options[element[0].selectedIndex] === option?.[0];

  function choose(option: OptionElement, key: string): void {
    element.val(key);
    setSelected(option[0], true);
  }

  function updateUnknownOption(value: unknown): void {
    const key = select.generateUnknownOptionValue(value);
    choose(select.unknownOption.val(key), key);
  }

  return {
    emptyOption: undefined,
    hasEmptyOption: false,
    unknownOption: wrap(document.createElement('option')),
    generateUnknownOptionValue: (value) => (select.$$record.index.listing ? '?' : `? ${hashKey(value)} ?`),
    updateUnknownOption,
    renderUnknownOption(value) {
      element.prepend(select.unknownOption);
      updateUnknownOption(value);
    },
    removeUnknownOption: () => void (select.unknownOption[0].parentNode && select.unknownOption.remove()),
    selectEmptyOption: () => select.emptyOption && choose(select.emptyOption, ''),
    unselectEmptyOption: () => void (select.hasEmptyOption && setSelected(select.emptyOption![0], false)),
    selectUnknownOrEmptyOption(value) {
      if (value != null || !select.emptyOption) {
        select[select.unknownOption[0].parentNode ? 'updateUnknownOption' : 'renderUnknownOption'](value);
        return;
      }
      select.removeUnknownOption();
      select.selectEmptyOption();
    },
    $hasEmptyOption: () => select.hasEmptyOption,
    $isEmptyOptionSelected: () => select.hasEmptyOption && isShown(select.emptyOption),
    $isUnknownOptionSelected: () => isShown(select.unknownOption),
  };
}
