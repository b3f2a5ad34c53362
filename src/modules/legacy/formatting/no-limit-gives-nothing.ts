import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const noLimitGivesNothing: Feature = {
  advice: DEV && 'limitTo gives nothing while its limit is not a number. Write limitTo: (limit || 0).',
  install: ({ decorate, relied }) =>
    decorate<Filter>('limitToFilter', (limitTo) => (input, limit, begin) => {
      const isNumber = Math.abs(Number(limit)) === Infinity || !Number.isNaN(parseInt(limit as string, 10));
      if (isNumber) return limitTo(input, limit, begin);
      const nothing = limitTo(input, 0);
      if (nothing !== input && (input as unknown[]).length !== 0) relied();
      return nothing;
    }),
};
