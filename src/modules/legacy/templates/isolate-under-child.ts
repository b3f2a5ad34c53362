import type { Feature } from '../setup.ts';

export const isolateUnderChild: Feature = {
  advice: DEV && 'One element has both a child scope, as from ng-controller, and an isolated one. Use two elements.',
  install: ({ plugIn, relied }) => plugIn('nestsScopes', () => (relied(), true)),
};
