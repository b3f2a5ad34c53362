import { eachModel } from '../controls/each.ts';
import type { Feature } from '../setup.ts';
import { withModernAria } from './aria.ts';

export const ariaFalseIsUnchecked: Feature = {
  advice: DEV && 'A custom checkbox counts false as unchecked. Give its ngModel an $isEmpty that says so.',
  install: (setup) =>
    withModernAria(setup, () =>
      eachModel(setup, {
        pre(model, { element, attrs }) {
          const isCheckbox = (attrs.type || attrs.role) === 'checkbox' || attrs.role === 'menuitemcheckbox';
          if (!isCheckbox || element[0].nodeName === 'INPUT') return;
          model.$isEmpty = (value) => value === false && (setup.relied(), true);
        },
      }),
    ),
};
