import type { Feature } from '../setup.ts';
import { eachModel } from './each.ts';

const TYPES = ['date', 'datetime-local', 'email', 'month', 'number', 'time', 'url', 'week'];

export const parseErrorsByType: Feature = {
  advice:
    DEV && "A custom parser's failure is reported under the input's type, such as $error.email. Read $error.parse.",
  install: (setup) =>
    eachModel(setup, {
      pre(model, { element, attrs }) {
        const type = String(attrs.type).toLowerCase();
        let name = element[0].nodeName === 'INPUT' && TYPES.includes(type) ? type.replace('-', '') : 'parse';
        let hasFailed = false;
        const setValidity = model.$setValidity.bind(model) as (key: string, verdict: unknown) => void;

        model.$setValidity = (key, verdict: unknown) => {
          // A library names its parser once, where the core forgets the name with each parse.
          if (model.$$parserName && model.$$parserName !== 'parse') name = model.$$parserName;
          // After a failed parse, the core skips the validator of the same name.
          if (hasFailed && key === name && verdict === null) return;
          if (key !== 'parse' || name === 'parse') return setValidity(key, verdict);
          if (verdict === false) setup.relied();
          if (hasFailed || verdict === false) setValidity(name, verdict);
          hasFailed = verdict === false;
        };
      },
    }),
};
