import { withValues } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const literalCheckboxValues: Feature = {
  advice: DEV && `ng-true-value or ng-false-value is taken as text. Put it in quotes: ng-true-value="'yes'".`,
  install: (setup) =>
    wrapInputs(setup, ['checkbox'], (_model, { attrs }, link) => {
      const names = ['ngTrueValue', 'ngFalseValue'].filter((name) => angular.isString(attrs[name]));
      if (!names.length) return link();
      setup.relied();
      link({
        attrs: withValues(attrs, Object.fromEntries(names.map((name) => [name, JSON.stringify(attrs[name])]))),
      });
    }),
};
