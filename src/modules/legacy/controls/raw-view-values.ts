import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

const TYPES = ['email', 'password', 'search', 'tel', 'text', 'url'];

/** Date pickers of the time read their Date back from `$viewValue`. */
export const rawViewValues: Feature = {
  advice: DEV && "A text field's $viewValue is an object, as its model is. Expect a string, or read $modelValue.",
  install: (setup) =>
    wrapInputs(setup, TYPES, ({ $formatters }, _site, link) => {
      const count = $formatters.length;
      link();
      // All that a text field adds is the formatter that makes a string.
      $formatters.splice(count, Infinity, (value: unknown) => (angular.isObject(value) && setup.relied(), value));
    }),
};
