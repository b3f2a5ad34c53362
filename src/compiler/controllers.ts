// Creates an element's controllers, and takes them through their lifecycle.
import { startTagOf } from '../dom/html.ts';
import { inheritedData, readData, writeData } from '../dom/library-data.ts';
import type { Elements } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { cached, createTable } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isArray, isFunction, isObject, isString } from '../util/kinds.ts';
import { kebabToCamel } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import type { Attributes } from './attributes.ts';
import { bindInputs, type BoundInputs } from './bindings.ts';
import type { PendingController } from './controller-provider.ts';
import { Defaults } from './defaults.ts';
import { bindingsOf } from './definition.ts';
import type { Environment } from './environment.ts';
import type { DirectivePlan } from './plan.ts';
import type { Controllers, Directive, Requirement, Transclude, Use } from './types.ts';

export interface LinkedElement {
  plan: DirectivePlan;
  env: Environment;
  element: Elements;
  attrs: Attributes;
  /** The scope that the element was written in, where its bindings are evaluated. */
  outerScope: Scope;
  scope: Scope;
  isolateScope: Scope | undefined;
  transclude: Transclude | undefined;
}

const keys = new Map<string, string>();
const makeKey = (name: string): string => kebabToCamel(`$${name}Controller`);

/** Kept, because a string that has just been joined is slow as a key. */
export const controllerKey = (name: string): string => cached(keys, name, makeKey);

interface ParsedRequirement {
  wanted: string;
  key: string;
  inherits: boolean;
  skipsSelf: boolean;
  isOptional: boolean;
}

function parseRequirement(text: string): ParsedRequirement {
  const wanted = text.replace(/^[\^?]+/, '');
  return {
    wanted,
    key: controllerKey(wanted),
    inherits: text.includes('^'),
    skipsSelf: text.includes('^^'),
    isOptional: text.includes('?'),
  };
}

const requirements = new Map<string, ParsedRequirement>();

/** What a directive's `require` asks for: one controller, or an array or object of them. */
export function findRequired({ name, require }: Directive, element: Elements, own?: Controllers): unknown {
  function find(requirement: Requirement): unknown {
    if (!isString(requirement)) {
      if (isArray(requirement)) return (requirement as string[]).map(find);
      return Object.fromEntries(Object.entries(requirement).map(([key, each]) => [key, find(each)]));
    }
    const { wanted, key, inherits, skipsSelf, isOptional } = cached(requirements, requirement, parseRequirement);
    const node = element[0];
    const found = skipsSelf
      ? inheritedData(node.parentNode, key)
      : (own?.[wanted]?.instance ?? (inherits ? inheritedData : readData)(node, key));
    if (found || isOptional) return found || null;
    throw codedError(
      '$compile:ctreq',
      `'${name}' requires the controller of '${wanted}', which ${startTagOf(element)} lacks`,
      DEV && `Add that directive to the element${inherits ? ' or an ancestor' : ''}, or make it optional with '?'.`,
    );
  }
  return find(require!);
}

const lackingLifecycle = new WeakSet<object>();

/** Marks a built-in controller that never has an `$onDestroy`, so that no listener need wait for one. */
export function withoutLifecycle<Controller extends object>(controller: Controller): Controller {
  lackingLifecycle.add(controller);
  return controller;
}

export type LifecycleHook = '$onChanges' | '$onInit' | '$doCheck' | '$postLink' | '$afterViewInit' | '$onDestroy';

interface Slot {
  use: Use;
  scope: Scope;
  construct: PendingController;
  instance: Dictionary;
  inputs?: BoundInputs;
  defaults?: Defaults;
}

export class ElementControllers {
  readonly byName = createTable<Controllers[string]>();
  readonly #host: LinkedElement;
  readonly #slots: Slot[] = [];

  constructor(host: LinkedElement) {
    this.#host = host;
  }

  /** Makes each instance known before any constructor runs. */
  prepare(): void {
    const { plan, env, element, attrs, transclude } = this.#host;
    for (const use of plan.controllers) {
      const { name, controller, controllerAs } = use.definition;
      const scope = plan.isIsolated(use) ? this.#host.isolateScope! : this.#host.scope;
      const locals = { $scope: scope, $element: element, $attrs: attrs, $transclude: transclude };
      const construct = env.controller(controller === '@' ? attrs[name!] : controller!, locals, true, controllerAs);
      const slot: Slot = { use, scope, construct, instance: construct.instance as Dictionary };
      this.#slots.push((this.byName[name!] = slot));
      writeData(element[0], controllerKey(name!), slot.instance);
    }
  }

  start(): void {
    const { element } = this.#host;
    for (const slot of this.#slots) this.#construct(slot);
    for (const {
      use: { definition },
      instance,
    } of this.#slots) {
      const { bindToController, require } = definition;
      if (bindToController && isObject(require) && !isArray(require))
        Object.assign(instance, findRequired(definition, element, this.byName));
    }
    for (const slot of this.#slots) this.#initialize(slot);
  }

  finish(): void {
    const { env, element } = this.#host;
    for (const { instance, scope } of this.#slots) {
      this.#callHook(instance, '$postLink');
      if (isFunction(instance.$afterViewInit))
        env.views.whenRendered(element[0], scope, callHook.bind(null, instance, '$afterViewInit', [], env));
    }
  }

  #construct(slot: Slot): void {
    const { env, element } = this.#host;
    const early = env.settings.$$preAssignBindings ? this.#bind(slot) : undefined;
    const instance = slot.construct() as Dictionary;
    if (instance === slot.instance && early) {
      slot.inputs = early;
      return;
    }
    early?.stop?.();
    if (instance !== slot.instance)
      writeData(element[0], controllerKey(slot.use.definition.name!), (slot.instance = instance));
    slot.inputs = this.#bind(slot);
  }

  #bind(slot: Slot): BoundInputs | undefined {
    const {
      use: { definition },
      instance,
    } = slot;
    const { env, attrs, outerScope } = this.#host;
    const bindings = definition.bindToController && bindingsOf(definition).bindToController;
    if (!bindings) return undefined;
    const defaults = (slot.defaults = new Defaults(instance, definition.controller, env.hooks.defaults, slot.defaults));
    const inputs = bindInputs(bindings, { target: instance, scope: outerScope, attrs, definition, env, defaults });
    defaults.fill(instance);
    return inputs;
  }

  #initialize({ use, instance, scope, inputs }: Slot): void {
    const { outerScope, env } = this.#host;
    this.#callHook(instance, '$onChanges', inputs?.firstChanges ?? {});
    this.#callHook(instance, '$onInit');
    if (isFunction(instance.$doCheck)) {
      outerScope.$watch(() => void (instance.$doCheck as () => void)());
      this.#callHook(instance, '$doCheck');
    }
    // Any other controller may be given the hook later.
    if (lackingLifecycle.has(use.definition.controller as object) && !isFunction(instance.$onDestroy)) return;
    (isFunction(instance.$onDestroy) ? outerScope : scope).$on('$destroy', () =>
      callHook(instance, '$onDestroy', [], env),
    );
  }

  #callHook(instance: Dictionary, name: LifecycleHook, ...args: unknown[]): void {
    callHook(instance, name, args, this.#host.env);
  }
}

function callHook(instance: Dictionary, name: LifecycleHook, args: unknown[], env: Environment): void {
  const hook = instance[name];
  try {
    if (isFunction(hook)) env.hooks.onResult(hook.apply(instance, args));
  } catch (error) {
    env.onError(error);
  }
}
