import type { Feature } from '../setup.ts';

export const silentRejections: Feature = {
  advice: DEV && 'A rejection is never handled. Add a catch, or call $qProvider.errorOnUnhandledRejections(false).',
  install: ({ plugIn, relied }) => plugIn('excusesRejection', () => (relied(), true)),
};
