import type { Feature } from '../setup.ts';

export const sortedRepeatKeys: Feature = {
  advice: DEV && "ng-repeat sorts an object's keys. Repeat over an array, with orderBy.",
  install: ({ plugIn, relied }) =>
    plugIn('orderKeys', (keys) => {
      const sorted = keys.slice().sort();
      if (sorted.some((key, index) => key !== keys[index])) relied();
      return sorted;
    }),
};
