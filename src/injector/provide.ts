// `$provide`. Each kind of registration comes down to a provider, whose `$get` follows a recipe.
import { forEachNamed } from '../util/collections.ts';
import { assertUsableName, codedError } from '../util/errors.ts';
import { isArray, isFunction, isObject } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { Annotated } from './annotate.ts';
import { Resolver, type Recipe } from './resolver.ts';
import type { Injectable, Provide, Provider } from './types.ts';

/** What `$provide` writes to. */
export interface Catalogue {
  providers: Resolver;
  services: Resolver;
  /** Follows a recipe through the app's `$injector`, which may be decorated. */
  build(recipe: Recipe): unknown;
  /** Set while a registration comes late. It is asked in place of changing a service that exists already. */
  onInUse?(name: string, decorate?: Injectable): void;
}

export interface InjectorHooks {
  /** Whether this factory may return nothing. */
  excusesEmptyFactory?(name: string): boolean;
}

export const PROVIDER = 'Provider';

export function createProvide(catalogue: Catalogue): Provide {
  const { providers, services } = catalogue;

  function admit(name: string, kind: string): void {
    assertUsableName(name, kind);
    if (services.values.has(name)) catalogue.onInUse?.(name);
  }

  function provider(name: string, source: Injectable | Provider): Provider {
    admit(name, 'service');
    const isType = isFunction(source) || isArray(source);
    const made = (isType ? providers.follow({ target: source as Injectable, constructs: true }) : source) as Provider;
    if (!made.$get) {
      throw codedError(
        '$injector:pget',
        `The provider of '${name}' has no $get`,
        DEV && 'Give it a $get function that returns the service.',
      );
    }
    providers.values.set(name + PROVIDER, made);
    return made;
  }

  function factory(name: string, target: Injectable, mustReturn?: boolean): Provider {
    function $get(this: unknown): unknown {
      const service = catalogue.build({ target, self: this, label: name });
      const hooks = providers.values.get('$$hooks') as InjectorHooks | undefined;
      if (service !== undefined || hooks?.excusesEmptyFactory?.(name)) return service;
      throw codedError(
        '$injector:undef',
        `The factory of '${name}' returned nothing`,
        DEV && 'Return the service from it.',
      );
    }
    return provider(name, { $get: mustReturn === false ? target : withoutNeeds($get) });
  }

  function constant(name: string, value: unknown): void {
    admit(name, 'constant');
    providers.values.set(name, value);
    services.values.set(name, value);
  }

  /** `$get` itself is replaced, since libraries call it, and wrap it by hand. */
  function decorator(name: string, target: Injectable): void {
    const self = providers.get(name + PROVIDER) as Provider;
    if (catalogue.onInUse && services.values.has(name)) return catalogue.onInUse(name, target);
    const inner = self.$get;
    self.$get = withoutNeeds(() => {
      const $delegate = catalogue.build({ target: inner, self, label: name });
      return catalogue.build({ target, self: null, locals: { $delegate } });
    });
  }

  const making = (name: string, make: () => unknown): Provider => provider(name, { $get: withoutNeeds(make) });

  return {
    provider: forOneOrMany(provider),
    factory: forOneOrMany(factory),
    service: forOneOrMany((name, target: Injectable) =>
      making(name, () => catalogue.build({ target, constructs: true, label: name })),
    ),
    value: forOneOrMany((name, value) => making(name, () => value)),
    constant: forOneOrMany(constant),
    decorator,
  };
}

const NO_NEEDS: string[] = [];

/** Spares the injector a look at the function's source. */
function withoutNeeds(make: () => unknown): Injectable {
  (make as Annotated).$inject = NO_NEEDS;
  (make as Annotated).$$ngIsClass = false;
  return make;
}

function forOneOrMany<Value>(register: (name: string, value: Value, option?: boolean) => unknown) {
  return (name: string | Dictionary<Value>, value?: Value, option?: boolean): unknown =>
    isObject(name) ? forEachNamed(name, value, register) : register(name, value!, option);
}
