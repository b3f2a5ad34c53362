// The compiler has a setting for this. Here are the two other ways to make a controller with bindings.
import type { ControllerService, Install, Locals, PendingController } from './types.ts';

type ComponentController = (name: string, locals?: Locals, bindings?: object, alias?: string) => object;

/** Carries the bindings through `$componentController`, which would assign them after the constructor. */
const BINDINGS = '$$preAssignedBindings';

function assignFirst(instantiate: ControllerService): ControllerService {
  return (source, locals, later, alias) => {
    // Unit tests pass bindings in the place of `later`.
    const bindings = locals?.[BINDINGS] ?? later;
    if (!angular.isObject(bindings)) return instantiate(source, locals, later, alias);
    const construct = instantiate(source, locals, true, alias) as PendingController;
    const prepared = Object.assign(construct.instance, bindings);
    const instance = construct();
    return instance === prepared ? instance : Object.assign(instance, bindings);
  };
}

function carryBindings(create: ComponentController): ComponentController {
  return (name, locals, bindings, alias) => create(name, { ...locals, [BINDINGS]: bindings }, undefined, alias);
}

export const preAssignBindings: Install = ({ provide, isOn }) => {
  function decorate<Service>(name: string, change: (service: Service) => Service): void {
    provide.decorator(name, ['$delegate', (service: Service) => (isOn() ? change(service) : service)]);
  }
  decorate('$controller', assignFirst);
  decorate('$componentController', carryBindings);
};
