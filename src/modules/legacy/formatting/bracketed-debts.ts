import type { ILocaleService } from 'angular';
import type { Feature } from '../setup.ts';
import type { Filter } from '../types.ts';

export const bracketedDebts: Feature = {
  advice: DEV && 'A negative amount is shown as ($5.00). Expect -$5.00, or set negPre and negSuf in $locale.',
  install({ decorate, whenConfigured, relied }) {
    // A locale file registers its own `$locale`, so this waits for the last one.
    whenConfigured(() => {
      let isChanged = false;
      decorate<ILocaleService>('$locale', (locale) => {
        const pattern = locale.NUMBER_FORMATS?.PATTERNS[1];
        isChanged = locale.id === 'en-us' && pattern?.negPre === '-\u00a4';
        if (isChanged) Object.assign(pattern, { negPre: '(\u00a4', negSuf: ')' });
      });
      decorate<Filter>('currencyFilter', (currency) => (amount, ...rest) => {
        if (isChanged && Number(amount) < 0) relied();
        return currency(amount, ...rest);
      });
    });
  },
};
