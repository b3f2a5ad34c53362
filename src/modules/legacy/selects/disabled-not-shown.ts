import { listOf } from '../lists.ts';
import type { Feature } from '../setup.ts';
import { afterWriting } from './after-writing.ts';

/** A model that no option has. */
const UNKNOWN = 'ngLegacy: no such option';

export const disabledNotShown: Feature = {
  advice: DEV && "ng-options does not select an option that 'disable when' has disabled. Clear the model yourself.",
  install: (setup) =>
    afterWriting(setup, (node, _value, write) => {
      const disabled = listOf(node.selectedOptions).filter((option) => option.disabled && option.value);
      if (!disabled.length) return;
      setup.relied();
      if (!node.multiple) return write(UNKNOWN);
      for (const option of disabled) option.selected = false;
    }),
};
