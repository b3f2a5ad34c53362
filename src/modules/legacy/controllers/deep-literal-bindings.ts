import type { Feature } from '../setup.ts';

export const deepLiteralBindings: Feature = {
  // Whether the component counts on the extra `$onChanges` cannot be seen.
  advice: false,
  install: ({ plugIn }) => plugIn('watchesDeeply', () => true),
};
