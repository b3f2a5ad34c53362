import type { Feature } from '../setup.ts';
import { eachModel, type Model } from './each.ts';

type Options = Model['$options'];
type Values = Record<string, unknown>;

/** Options that can be read and assigned as properties, and that the core still reads through `getOption`. */
function twoFaced(modern: Options, assigned: Values, relied: () => void): Options {
  const getOption = (name: string): unknown =>
    Object.hasOwn(assigned, name) ? assigned[name] : modern.getOption(name);
  return new Proxy(modern, {
    get(target, name) {
      if (name === 'getOption') return getOption;
      if (typeof name !== 'string' || name in target) return Reflect.get(target, name);
      const value = getOption(name);
      // The defaults are all falsy but this one, and an option that was not given read as undefined.
      if (!value && !Object.hasOwn(assigned, name)) return undefined;
      relied();
      return value;
    },
    set(_target, name: string, value) {
      relied();
      assigned[name] = value;
      return true;
    },
  });
}

export const optionsAsProperties: Feature = {
  advice:
    DEV && 'It uses the properties of ngModel.$options. Call $options.getOption(name) and $overrideModelOptions({…}).',
  install: (setup) =>
    eachModel(setup, {
      pre(model) {
        let modern = model.$options;
        let assigned: Values = {};
        let options: Options | undefined;
        Object.defineProperty(model, '$options', {
          configurable: true,
          enumerable: true,
          get: () => (options ??= twoFaced(modern, assigned, setup.relied)),
          set(given: Partial<Options> | null | undefined) {
            if (given && given === options) return;
            if (given?.getOption) modern = given as Options;
            else setup.relied();
            assigned = given?.getOption ? {} : (given ?? {});
            options = undefined;
          },
        });
      },
    }),
};
