import type { Feature } from '../setup.ts';
import { METHODS, OPTIONS_AT, type Animate } from './types.ts';

export const animationCallbacks: Feature = {
  advice: DEV && 'It passes $animate a callback. Use the promise that the method returns.',
  install: ({ decorate, relied }) =>
    decorate<Animate>('$animate', (animate) => {
      for (const name of METHODS) {
        const method = animate[name];
        animate[name] = (...args) => {
          const callback = args[OPTIONS_AT[name]];
          if (typeof callback !== 'function') return method.apply(animate, args);
          relied();
          const runner = method.apply(animate, args.slice(0, OPTIONS_AT[name]));
          runner?.done?.(() => callback());
          return runner;
        };
      }
    }),
};
