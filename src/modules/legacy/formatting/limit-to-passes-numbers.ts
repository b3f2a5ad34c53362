import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const limitToPassesNumbers: Feature = {
  advice: DEV && 'It gives limitTo a number, which comes back whole. Remove the filter there.',
  install: ({ decorate, relied }) =>
    decorate<Filter>('limitToFilter', (limitTo) => (input, ...rest) => {
      if (!angular.isNumber(input)) return limitTo(input, ...rest);
      relied();
      return input;
    }),
};
