import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

const WITH_OWN_FORMAT = ['checkbox', 'date', 'datetime-local', 'month', 'number', 'radio', 'range', 'time', 'week'];

/** Date pickers of the time read their Date back from `$viewValue`. */
export const rawViewValues: Feature = {
  advice: DEV && "A text field's $viewValue is an object, as its model is. Expect a string, or read $modelValue.",
  install: (setup) =>
    wrapInputs(
      setup,
      (type) => !WITH_OWN_FORMAT.includes(type),
      ({ $formatters }, _site, link) => {
        const count = $formatters.length;
        link();
        // All that a text field adds is the formatter that makes a string.
        $formatters.splice(count, Infinity, (value: unknown) => (angular.isObject(value) && setup.relied(), value));
      },
    ),
};
