import { withValues } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

const TYPES = ['date', 'datetime-local', 'month', 'time', 'week'];

export const datesAsText: Feature = {
  advice: DEV && 'A date or time input has a string as its model. Use a Date.',
  install: (setup) =>
    wrapInputs(setup, TYPES, (_model, { attrs }, link) => {
      setup.relied();
      link({ attrs: withValues(attrs, { type: 'text' }) });
    }),
};
