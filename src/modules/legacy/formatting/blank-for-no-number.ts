import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const blankForNoNumber: Feature = {
  advice: DEV && "The number and currency filters turn null and undefined into ''. Expect them to be passed through.",
  install({ decorate, relied }) {
    for (const name of ['numberFilter', 'currencyFilter']) {
      decorate<Filter>(name, (format, services) => (value, ...rest) => {
        if (value != null) return format(value, ...rest);
        // A binding shows nothing either way, so only code that calls the filter can tell.
        if (services.get('$rootScope').$$phase !== '$digest') relied();
        return '';
      });
    }
  },
};
