import { listOf } from '../lists.ts';
import type { Feature } from '../setup.ts';
import { afterWriting } from './after-writing.ts';

export const emptyOptionForUnknown: Feature = {
  advice: DEV && 'ng-options shows its empty option for a model that is not in the list. Set the model to null.',
  install: (setup) =>
    afterWriting(setup, (node, value, write) => {
      if (node.multiple || node.value !== '?') return;
      const unknown = node.options[node.selectedIndex];
      if (value === null) unknown.value = '';
      else if (listOf(node.options).some((option) => option !== unknown && option.value === '')) {
        write(null);
        // While the list loads, every model is unknown.
        if (node.length > 1) setup.relied();
      }
    }),
};
