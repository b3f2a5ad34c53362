import type { Feature } from '../setup.ts';

export const emptyFactories: Feature = {
  advice: DEV && 'A factory returns nothing. Return the service, or make it a run block.',
  install: ({ plugIn, relied }) => plugIn('excusesEmptyFactory', () => (relied(), true)),
};
