import type { Feature } from '../setup.ts';
import { eachForm, eachModel } from './each.ts';

const SHARED = ['$commitViewValue', '$rollbackViewValue', '$setDirty', '$setPristine', '$setUntouched', '$setValidity'];
const OF_MODELS = [...SHARED, '$setTouched', '$setViewValue', '$validate'];
const OF_FORMS = [...SHARED, '$addControl', '$removeControl', '$setSubmitted'];

function bindMethods(controller: object, names: string[], relied: () => void): void {
  const methods = controller as Record<string, (...args: unknown[]) => unknown>;
  for (const name of names) {
    const method = methods[name];
    methods[name] = function (this: unknown, ...args) {
      if (this !== controller) relied();
      return method.apply(controller, args);
    };
  }
}

export const boundFormMethods: Feature = {
  advice: DEV && "It passes a form's or ngModel's method around without its object. Wrap the call in a function.",
  install(setup) {
    eachModel(setup, { pre: (model) => bindMethods(model, OF_MODELS, setup.relied) });
    eachForm(setup, { pre: (form) => bindMethods(form, OF_FORMS, setup.relied) });
  },
};
