import type { Injector } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { codedError } from '../util/errors.ts';
import type { Dictionary } from '../util/types.ts';
import type { ControllerService } from './controller-provider.ts';
import { Defaults } from './defaults.ts';
import type { CompilerHooks } from './environment.ts';
import type { Directive } from './types.ts';

/** `$componentController`: a component's controller on its own, with its bindings given as plain values. */
export const componentControllerFactory = [
  '$injector',
  (injector: Injector) =>
    (name: string, givenLocals?: Dictionary, bindings?: Dictionary, alias?: string): object => {
      const found = injector
        .get<Directive[]>(`${name}Directive`)
        .filter((each) => each.controller && each.controllerAs && each.restrict === 'E');
      if (found.length !== 1) {
        throw codedError(
          '$compile:nocomp',
          `${found.length} components are named '${name}'`,
          DEV && 'There must be exactly one. A lazy component counts once it has loaded.',
        );
      }
      const locals = { ...givenLocals };
      locals.$scope ||= injector.get<Scope>('$rootScope').$new(true);
      const instance = injector.get<ControllerService>('$controller')(
        found[0].controller!,
        locals,
        false,
        alias || found[0].controllerAs,
      );
      new Defaults(instance, found[0].controller, injector.get<CompilerHooks>('$$hooks').defaults).fill(
        Object.assign(instance, bindings),
      );
      return instance;
    },
];
