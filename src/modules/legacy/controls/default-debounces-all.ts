import type { Feature } from '../setup.ts';
import { eachModel } from './each.ts';

export const defaultDebouncesAll: Feature = {
  advice: DEV && "The 'default' debounce applies to every event of updateOn. Name it '*'.",
  install: (setup) =>
    eachModel(setup, {
      post(model) {
        const debounce = model.$options.getOption('debounce') as Record<string, number>;
        if (!angular.isObject(debounce) || !debounce.default || '*' in debounce) return;
        const events = String(model.$options.getOption('updateOn') ?? '').split(/\s+/);
        if (events.every((name) => !name || name in debounce)) return;
        setup.relied();
        model.$overrideModelOptions({ '*': '$inherit', debounce: { ...debounce, '*': debounce.default } } as never);
      },
    }),
};
