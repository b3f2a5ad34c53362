import { eachModel } from '../controls/each.ts';
import type { Setup } from '../setup.ts';
import { selectControllerOf } from './take-over.ts';

type Amend = (node: HTMLSelectElement, value: unknown, write: (value: unknown) => void) => void;

/** Lets `amend` change what `ng-options` has just shown for a model. */
export function afterWriting(setup: Setup, amend: Amend): void {
  eachModel(setup, {
    post(_model, { element, attrs }) {
      const select = selectControllerOf(element);
      if (!select || !attrs.ngOptions) return;
      const write = select.writeValue.bind(select);
      select.writeValue = (value) => {
        write(value);
        amend(element[0] as HTMLSelectElement, value, write);
      };
    },
  });
}
