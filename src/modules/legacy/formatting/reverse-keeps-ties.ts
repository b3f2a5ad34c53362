import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';
import { isSameOrder } from './null-order.ts';

export const reverseKeepsTies: Feature = {
  advice: DEV && "orderBy's reverse flag leaves equal items in their order. To keep that, sort by '-name' instead.",
  install: ({ decorate, relied }) =>
    decorate<Filter>('orderByFilter', (orderBy) => (input, by, reverse, comparator) => {
      const now = orderBy(input, by, reverse, comparator);
      if (!reverse || !Array.isArray(input)) return now;
      // Turned twice, equal items end as they began.
      const then = orderBy(input.slice().reverse(), by, reverse, comparator);
      if (!isSameOrder(then, now)) relied();
      return then;
    }),
};
