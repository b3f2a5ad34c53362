// A check was either passed or failed, and `$error` held `false` for one that had passed. The core must never meet
// those entries, so they are taken out for the length of each change.
import type { Feature } from '../setup.ts';
import { eachForm, eachModel, type Form, type Model } from './each.ts';

type SetValidity = (key: string, verdict: unknown, control?: unknown) => void;

function keepPassed(controller: Model | Form, isFlagged: (key: string, verdict: unknown) => boolean): void {
  const setValidity = controller.$setValidity as SetValidity;
  controller.$setValidity = ((key, verdict, control) => {
    const errors = controller.$error as Record<string, unknown>;
    const passed = Object.keys(errors).filter((name) => errors[name] === false);
    for (const name of passed) delete errors[name];
    if (isFlagged(key, verdict)) passed.push(key);
    try {
      setValidity.call(controller, key, verdict, control);
    } finally {
      for (const name of passed) errors[name] ??= false;
    }
  }) as SetValidity as never;
}

export const booleanErrors: Feature = {
  advice: DEV && 'It gives $setValidity a value such as null or 0, which counts as invalid. Pass true or false.',
  install(setup) {
    eachForm(setup, { pre: (form) => keepPassed(form, (key) => key in form.$error) });
    eachModel(setup, {
      pre(model) {
        keepPassed(model, (_key, verdict) => verdict === true);
        const setValidity = model.$setValidity as SetValidity;
        const isCoreKey = (key: string): boolean =>
          key === 'parse' || key in model.$validators || key in model.$asyncValidators;
        model.$setValidity = (key, verdict: unknown) => {
          // The core marks its own checks as skipped or pending.
          if (verdict == null && isCoreKey(key)) return setValidity(key, verdict);
          if (!verdict && verdict !== false) setup.relied();
          setValidity(key, Boolean(verdict));
        };
      },
    });
  },
};
