import { changeJqLite } from '../page-wide.ts';
import type { Feature } from '../setup.ts';

export const nullForNoSelection: Feature = {
  advice: DEV && 'It calls val() on a multiple select with nothing chosen, and gets null. Expect an empty array.',
  install: changeJqLite<(this: JQLite, value?: unknown) => unknown>('val', (val, relied) => {
    return function (value?: unknown) {
      const result = val.call(this, value);
      if (!Array.isArray(result) || result.length) return result;
      relied();
      return null;
    };
  }),
};
