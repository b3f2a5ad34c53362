import type { Feature } from '../setup.ts';
import type { Animate } from './types.ts';

export const enabledFlagFirst: Feature = {
  advice: DEV && 'It calls $animate.enabled(flag, element). Put the element first.',
  install: ({ decorate, relied }) =>
    decorate<Animate>('$animate', (animate) => {
      const { enabled } = animate;
      animate.enabled = (...args) => {
        if (!angular.isElement(args[1]) || angular.isElement(args[0])) return enabled.apply(animate, args);
        relied();
        enabled.call(animate, args[1], Boolean(args[0]));
        return enabled.call(animate);
      };
    }),
};
