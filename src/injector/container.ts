import { assertFunction, assertUsableName, codedError } from '../util/errors.ts';
import { forEachNamed } from '../util/collections.ts';
import { isArray, isFunction } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import { adviceFor } from './diagnostics.ts';
import type { Injectable, Injector, Module, Provide, Provider } from './types.ts';

const UNDER_CONSTRUCTION = Symbol();

/** Holds providers, and the services made from them. */
export class Container {
  readonly providers = new Map<string, unknown>();
  readonly services = new Map<string, unknown>();
  /** While a live module registers: is given each attempt to replace or decorate a service that already exists. */
  onInUse: ((name: string, decorate?: Injectable) => void) | undefined;
  /** The services being made, outermost first. */
  readonly #trail: string[] = [];
  readonly #modules: Dictionary<Module>;

  constructor(modules: Dictionary<Module>) {
    this.#modules = modules;
  }

  getProvider(name: string, caller?: string): unknown {
    if (this.providers.has(name)) return this.providers.get(name);
    const advice = DEV && adviseOn(name, this, this.#modules, !this.#trail.length);
    throw codedError('$injector:unpr', `Unknown provider: ${this.#describeTrail(name, caller)}`, advice);
  }

  getService(given: string, caller: string | undefined, injector: Injector): unknown {
    // `get(['name'])` is a slip that works in 1.8.3, and must not make a second instance.
    const name = String(given);
    const known = this.services.get(name);
    if (known === UNDER_CONSTRUCTION) {
      throw codedError(
        '$injector:cdep',
        `Circular dependency: ${this.#describeTrail(name)}`,
        DEV &&
          'Move what they share into a new service, or let one of them call $injector.get when it needs the other.',
      );
    }
    if (known !== undefined || this.services.has(name)) return known;

    this.#trail.push(name);
    this.services.set(name, UNDER_CONSTRUCTION);
    try {
      const provider = this.getProvider(`${name}Provider`, caller) as Provider;
      const service = injector.invoke(provider.$get, provider, undefined, name);
      this.services.set(name, service);
      return service;
    } catch (error) {
      this.services.delete(name);
      throw error;
    } finally {
      this.#trail.pop();
    }
  }

  #describeTrail(name: string, caller?: string): string {
    const trail = [name, ...this.#trail.toReversed()];
    return (caller && !trail.includes(caller) ? [...trail, caller] : trail).join(' <- ');
  }
}

function adviseOn(
  missing: string,
  { providers, services }: Container,
  modules: Dictionary<Module>,
  isConfig: boolean,
): string {
  const name = missing.replace(/Provider$/, '');
  if (isConfig && providers.has(`${missing}Provider`)) {
    return `'${missing}' is a service, and config blocks run before any exists. Inject '${missing}Provider', or use a run block.`;
  }
  if (!isConfig && name.endsWith('Provider') && providers.has(name)) {
    return `'${name}' can be injected only into config blocks and providers. Here, inject '${name.replace(/Provider$/, '')}'.`;
  }
  if (['$scope', '$element', '$attrs', '$transclude'].includes(name)) {
    return `'${name}' is not a service: only a controller that is tied to an element can inject it.`;
  }
  const known = [...providers.keys(), ...services.keys()].map((key) => key.replace(/Provider$/, ''));
  return adviceFor(
    name,
    known.filter((other) => other !== name),
    modules,
    isConfig ? missing.slice(name.length) : '',
  );
}

/** `$provide`. Every recipe but `constant` comes down to a provider. */
export function createProvide(container: Container, configInjector: Injector, runInjector: () => Injector): Provide {
  function provider(name: string, source: Injectable | Provider): Provider {
    assertUsableName(name, 'service');
    if (container.services.has(name)) container.onInUse?.(name);
    const made =
      isFunction(source) || isArray(source)
        ? configInjector.instantiate<Provider>(source as Injectable)
        : (source as Provider);
    if (!made?.$get) {
      throw codedError(
        '$injector:pget',
        `Provider '${name}' has no $get`,
        DEV && 'Add a $get that returns the service.',
      );
    }
    container.providers.set(`${name}Provider`, made);
    return made;
  }

  const factory = (name: string, make: Injectable): Provider =>
    provider(name, {
      $get(): unknown {
        const service = runInjector().invoke(make, this, undefined, name);
        if (service !== undefined) return service;
        throw codedError('$injector:undef', `Factory '${name}' returned nothing`, DEV && 'Return the service from it.');
      },
    });

  function constant(name: string, value: unknown): void {
    assertUsableName(name, 'constant');
    if (container.services.has(name)) container.onInUse?.(name);
    container.providers.set(name, value);
    container.services.set(name, value);
  }

  function decorator(name: string, decorate: Injectable): void {
    if (container.onInUse && container.services.has(name)) return container.onInUse(name, decorate);
    const target = configInjector.get<Provider>(`${name}Provider`);
    const original = target.$get;
    assertFunction(decorate, 'fn');
    target.$get = () => runInjector().invoke(decorate, null, { $delegate: runInjector().invoke(original, target) });
  }

  const recipe =
    <Value>(register: (name: string, value: Value) => unknown) =>
    (name: string | Record<string, Value>, value?: Value): unknown =>
      typeof name === 'object' ? forEachNamed(name, value, register) : register(name, value as Value);

  return {
    provider: recipe(provider),
    factory: recipe(factory),
    service: recipe((name, type: Injectable) =>
      factory(name, ['$injector', (injector: Injector) => injector.instantiate(type, undefined, name)]),
    ),
    value: recipe((name, value: unknown) => provider(name, { $get: () => value })),
    constant: recipe(constant),
    decorator,
  };
}
