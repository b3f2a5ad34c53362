import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const looseRadios: Feature = {
  advice: DEV && 'A radio button is checked for a model of another type, such as 1 for "1". Use ng-value.',
  install: (setup) =>
    wrapInputs(setup, ['radio'], (model, { element, attrs }, link) => {
      link();
      const radio = element[0] as HTMLInputElement;
      function checkLoosely(): void {
        // oxlint-disable-next-line eqeqeq -- the loose comparison is the feature
        if (radio.checked || attrs.value != model.$viewValue) return;
        radio.checked = true;
        setup.relied();
      }
      const { $render } = model;
      model.$render = () => ($render.call(model), checkLoosely());
      attrs.$observe('value', checkLoosely);
    }),
};
