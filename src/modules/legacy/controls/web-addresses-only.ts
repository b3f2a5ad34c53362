import type { Feature } from '../setup.ts';
import { wrapInputs } from './each.ts';

export const webAddressesOnly: Feature = {
  advice: DEV && 'A url field refuses schemes other than http, https and ftp. Add an ng-pattern for that.',
  install: (setup) =>
    wrapInputs(setup, ['url'], (model, _site, link) => {
      link();
      const { url } = model.$validators;
      model.$validators.url = (modelValue, viewValue) => {
        const text = modelValue || viewValue;
        if (model.$isEmpty(text) || /^(?:https?|ftp):\/\/\S+$/.test(text)) return true;
        if (url(modelValue, viewValue)) setup.relied();
        return false;
      };
    }),
};
