import { eachModel } from '../controls/each.ts';
import type { Feature } from '../setup.ts';
import { selectControllerOf } from './take-over.ts';

export const looseSelectValues: Feature = {
  advice: DEV && 'A select shows <option value="1"> for the number 1. Use ng-options, or a string as the model.',
  install: (setup) =>
    eachModel(setup, {
      post(_model, { element, attrs }) {
        const select = selectControllerOf(element);
        if (!select || attrs.ngOptions) return;
        const { writeValue } = select;
        select.writeValue = (value) => {
          const isLoose =
            (typeof value === 'number' || typeof value === 'boolean') &&
            !select.hasOption(value) &&
            select.hasOption(String(value));
          if (isLoose) setup.relied();
          writeValue.call(select, isLoose ? String(value) : value);
        };
      },
    }),
};
