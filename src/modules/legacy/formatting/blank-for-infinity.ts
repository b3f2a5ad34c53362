import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const blankForInfinity: Feature = {
  advice: DEV && 'The number and currency filters show nothing for a division by zero. Test for that first.',
  install({ decorate, relied }) {
    for (const name of ['numberFilter', 'currencyFilter']) {
      decorate<Filter>(name, (format) => (value, ...rest) => {
        if (value !== Infinity && value !== -Infinity) return format(value, ...rest);
        relied();
        return '';
      });
    }
  },
};
