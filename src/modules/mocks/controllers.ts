import type { IDirective } from 'angular';
import { angular, type Injector } from './host.ts';

type Locals = Record<string, unknown>;
type ControllerService = (controller: unknown, locals?: Locals, later?: unknown, alias?: string) => unknown;

/** Lets a test pass bindings where the compiler passes its `later` flag. */
function acceptBindings(instantiate: ControllerService): ControllerService {
  return (controller, locals, bindings, alias) => {
    if (!angular.isObject(bindings)) return instantiate(controller, locals, bindings, alias);
    // As under the compiler, the alias is on the scope before the constructor runs, and the bindings come after it.
    const construct = instantiate(controller, locals, true, alias) as () => object;
    return angular.extend(construct(), bindings);
  };
}

export const controllerDecorator = ['$delegate', acceptBindings];

type ComponentController = (name: string, ...rest: unknown[]) => unknown;

/** The core makes the controller, and fills in its defaults. Suites expect these two messages. */
function checkComponent(create: ComponentController, injector: Injector): ComponentController {
  return (name, ...rest) => {
    const [component, rival] = injector
      .get<IDirective[]>(`${name}Directive`)
      .filter(({ restrict, controller, controllerAs }) => restrict === 'E' && controller && controllerAs);
    if (!component) throw new Error('No component found');
    if (rival) throw new Error('Too many components found');
    return create(name, ...rest);
  };
}

export const componentControllerDecorator = ['$delegate', '$injector', checkComponent];
