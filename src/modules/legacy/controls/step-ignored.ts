import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const stepIgnored: Feature = {
  advice: DEV && 'A number field accepts a value that does not fit its step. Write step="any", or remove the step.',
  install: (setup) =>
    wrapInputs(setup, ['number'], (model, _site, link) => {
      link();
      const { step } = model.$validators;
      if (!step) return;
      delete model.$validators.step;
      function notice<Value>(value: Value): Value {
        if (angular.isNumber(value) && !step(value, String(value))) setup.relied();
        return value;
      }
      model.$parsers.push(notice);
      model.$formatters.push(notice);
    }),
};
