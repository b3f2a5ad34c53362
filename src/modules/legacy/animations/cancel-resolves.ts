import type { Feature } from '../setup.ts';
import type { Animate, Runner } from './types.ts';

export const cancelResolves: Feature = {
  advice: DEV && "$animate.cancel resolves the animation's promise. Call runner.end(), or catch the rejection.",
  install: ({ decorate, relied }) =>
    decorate<Animate>('$animate', (animate) => {
      animate.cancel = (runner) => {
        relied();
        return (runner as Partial<Runner>).end?.() as never;
      };
    }),
};
