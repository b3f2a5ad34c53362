import type { Feature } from '../setup.ts';
import type { Animate } from './types.ts';

export const enterAppends: Feature = {
  advice: DEV && '$animate.enter or move, given only a parent, adds at the end. Pass the last child as well.',
  install: ({ decorate, relied }) =>
    decorate<Animate>('$animate', (animate) => {
      for (const name of ['enter', 'move'] as const) {
        const method = animate[name];
        animate[name] = (element, parent, after, options) => {
          const last = !after && parent && angular.element(parent as JQLite)[0]?.lastChild;
          if (last) relied();
          return method.call(animate, element, parent, last ? angular.element(last as Element) : after, options);
        };
      }
    }),
};
