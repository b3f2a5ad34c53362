import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

const hasLength = (value: unknown): boolean => typeof (value as unknown[]).length === 'number';

export const orderByPassesObjects: Feature = {
  advice: DEV && 'It gives orderBy something that is no list, which comes back unsorted. Pass an array.',
  install: ({ decorate, relied }) =>
    decorate<Filter>('orderByFilter', (orderBy) => (input, ...rest) => {
      if (input == null || hasLength(input)) return orderBy(input, ...rest);
      relied();
      return input;
    }),
};
