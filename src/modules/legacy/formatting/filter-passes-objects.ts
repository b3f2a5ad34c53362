import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const filterPassesObjects: Feature = {
  advice: DEV && "It gives the 'filter' filter something that is no array, which comes back unfiltered. Pass an array.",
  install: ({ decorate, relied }) =>
    decorate<Filter>('filterFilter', (filter) => (input, ...rest) => {
      if (input == null || Array.isArray(input)) return filter(input, ...rest);
      relied();
      return input;
    }),
};
