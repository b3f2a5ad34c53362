import type { Feature } from '../setup.ts';

export const onlyFalseFails: Feature = {
  advice: DEV && "A validator returns undefined, null, 0 or '', which is not an error. Return true or false.",
  install: ({ plugIn, relied }) =>
    plugIn('verdictOf', (result) => {
      if (!result && result !== false) relied();
      return result;
    }),
};
