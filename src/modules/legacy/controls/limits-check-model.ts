import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const limitsCheckModel: Feature = {
  advice: DEV && "A number field's min and max apply to the parsed model. Give them in terms of what is typed.",
  install: (setup) =>
    wrapInputs(setup, ['number'], (model, _site, link) => {
      link();
      for (const name of ['min', 'max']) {
        const check = model.$validators[name];
        if (!check) continue;
        model.$validators[name] = (modelValue, viewValue) => {
          const isValid = check(modelValue, modelValue);
          if (isValid !== check(modelValue, viewValue)) setup.relied();
          return isValid;
        };
      }
    }),
};
