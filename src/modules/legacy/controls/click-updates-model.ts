import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const clickUpdatesModel: Feature = {
  advice: DEV && "A checkbox's or radio button's ng-click sees the new model. Use ng-change.",
  install: (setup) =>
    wrapInputs(setup, ['checkbox', 'radio'], (_model, { element, attrs }, link) => {
      const on = (types: string, handler: () => void): JQLite => element.on(types.replace('change', 'click'), handler);
      link({ element: Object.create(element, { on: { value: on } }) });
      if (attrs.ngClick) element.one('click', setup.relied);
    }),
};
