// The compiler has a setting for this. Here are the two other ways to make a controller with bindings.
import type { Feature } from '../setup.ts';
import type { ControllerService, Locals, PendingController } from '../types.ts';

type ComponentController = (name: string, locals?: Locals, bindings?: object, alias?: string) => object;

/** Carries the bindings through `$componentController`, which would assign them after the constructor. */
const BINDINGS = '$$preAssignedBindings';

/** A constructor cannot be asked what it reads, so this looks for the name of a binding in its source. */
function mayReadBindings(instance: object): boolean {
  const names = Object.keys(instance);
  if (!names.length) return false;
  const source = String(instance.constructor);
  // What a constructor reads inside `$onInit` is there in any release.
  return !source.includes('$onInit') && names.some((name) => source.includes(`.${name}`));
}

/** Notices a constructor that is about to run with bindings in place. */
function observed(construct: PendingController, relied: () => void): PendingController {
  function run(): object {
    if (mayReadBindings(construct.instance)) relied();
    return construct();
  }
  return Object.assign(run, construct);
}

function assignFirst(instantiate: ControllerService, relied: () => void): ControllerService {
  return (source, locals, later, alias) => {
    // Unit tests pass bindings in the place of `later`.
    const bindings = locals?.[BINDINGS] ?? later;
    if (!bindings) return instantiate(source, locals, later, alias);
    const construct = observed(instantiate(source, locals, true, alias) as PendingController, relied);
    if (!angular.isObject(bindings)) return construct;
    const prepared = Object.assign(construct.instance, bindings);
    const instance = construct();
    return instance === prepared ? instance : Object.assign(instance, bindings);
  };
}

function carryBindings(create: ComponentController): ComponentController {
  return (name, locals, bindings, alias) => create(name, { ...locals, [BINDINGS]: bindings }, undefined, alias);
}

export const preAssignBindings: Feature = {
  advice: DEV && "A controller's constructor seems to read its bindings. Move that code into $onInit.",
  install({ compiler, decorate, relied }) {
    decorate<ControllerService>('$controller', (instantiate) => assignFirst(instantiate, relied));
    decorate('$componentController', carryBindings);
    return (on) => compiler.$$preAssignBindings(on);
  },
};
