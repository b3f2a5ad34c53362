import { withValues } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const rangeAsText: Feature = {
  advice: DEV && 'A range input gives its model a string. Expect a number, which is kept within min and max.',
  install: (setup) =>
    wrapInputs(setup, ['range'], (_model, { attrs }, link) => {
      // Late releases of 1.5 offered the new behaviour through this attribute.
      if ('ngInputRange' in attrs) return link();
      setup.relied();
      link({ attrs: withValues(attrs, { type: 'text' }) });
    }),
};
