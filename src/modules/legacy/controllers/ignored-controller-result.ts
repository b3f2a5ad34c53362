import type { Feature } from '../setup.ts';
import type { ControllerService, Locals, PendingController } from '../types.ts';

export const ignoredControllerResult: Feature = {
  advice: DEV && 'A controller returns an object, which is ignored. Return nothing: CoffeeScript needs a bare return.',
  install: ({ decorate, relied }) =>
    decorate<ControllerService>('$controller', (instantiate) => (source, locals, later, alias) => {
      if (later !== true) return instantiate(source, locals, later, alias);
      const construct = instantiate(source, locals, later, alias) as PendingController;

      function run(): object {
        const { instance, identifier } = construct;
        const result = construct();
        // A class cannot run on the prepared instance, and makes one of its own.
        if (Object.getPrototypeOf(result) === Object.getPrototypeOf(instance)) return result;
        relied();
        if (identifier) (locals!.$scope as Locals)[identifier] = instance;
        return instance;
      }
      return Object.assign(run, construct);
    }),
};
