import { adviceFor } from '../injector/diagnostics.ts';
import { CONTROLLER } from '../injector/registration.ts';
import type { Injectable, Injector } from '../injector/types.ts';
import { forEachNamed } from '../util/collections.ts';
import { assertFunction, assertUsableName, codedError } from '../util/errors.ts';
import { isFunction, isObject, isString } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';

/** Runs the constructor on `instance`, which exists beforehand so that bindings and other controllers can reach it. */
export type PendingController = (() => object) & { instance: object; identifier?: string };

export interface ControllerService {
  (source: Injectable | string, locals?: Dictionary, later?: false, alias?: string): object;
  (source: Injectable | string, locals: Dictionary, later: true, alias?: string): PendingController;
}

/** The two parts of 'Name as alias', if the text has that form. */
export function parseControllerName(text: string): [name: string, alias?: string] | undefined {
  const [name, as, alias, ...rest] = text.split(/\s+/);
  if (!name || rest.length) return undefined;
  return as === undefined || (as === 'as' && /^[\w$]+$/.test(alias ?? '')) ? [name, alias] : undefined;
}

export function controllerProvider() {
  const registered = new Map<string, Injectable>();

  /** A name that is not registered may be a path on the scope. */
  function find(name: string, injector: Injector, locals?: Dictionary): Injectable {
    const found =
      registered.get(name) ??
      name.split('.').reduce((owner, key) => (owner as Dictionary | undefined)?.[key], locals?.$scope);
    if (found) return found as Injectable;
    throw codedError(
      '$controller:ctrlreg',
      `No controller named '${name}'`,
      DEV &&
        adviceFor(
          name + CONTROLLER,
          [...registered.keys()].map((key) => key + CONTROLLER),
          injector.modules,
        ),
    );
  }

  function create(injector: Injector): ControllerService {
    function $controller(
      source: Injectable | string,
      locals?: Dictionary,
      later?: boolean,
      givenAlias?: string,
    ): object {
      const [name, ownAlias] = isString(source) ? (parseControllerName(source) ?? badFormat(source)) : [];
      const injectable = name ? find(name, injector, locals) : (source as Injectable);
      const type = assertFunction(injectable, name ?? 'controller');
      const alias = (isString(givenAlias) && givenAlias) || ownAlias;
      const published = (instance: object): object => {
        if (alias) scopeOf(locals, name ?? type.name, alias)[alias] = instance;
        return instance;
      };
      if (later !== true) return published(injector.instantiate(injectable, locals, name));

      const pending = (): object => {
        const result = injector.invoke(injectable, pending.instance, locals, name);
        return (isObject(result) || isFunction(result)) && result !== pending.instance
          ? published(result)
          : pending.instance;
      };
      pending.instance = published(Object.create(type.prototype ?? null));
      pending.identifier = alias;
      return pending;
    }
    return $controller as ControllerService;
  }

  return {
    has: (name: string): boolean => registered.has(name),
    register(name: string | Dictionary<Injectable>, type?: Injectable): void {
      assertUsableName(name, 'controller');
      forEachNamed(name, type, (key, value) => registered.set(key, value));
    },
    $get: ['$injector', create],
  };
}

function badFormat(text: string): never {
  throw codedError(
    '$controller:ctrlfmt',
    `Not a controller's name: '${text}'`,
    DEV && "Write 'Name' or 'Name as alias'.",
  );
}

function scopeOf(locals: Dictionary | undefined, name: string, alias: string): Dictionary {
  if (isObject(locals?.$scope)) return locals.$scope;
  throw codedError(
    '$controller:noscp',
    `No scope to publish '${name}' on as '${alias}'`,
    DEV && 'Pass $scope in the locals.',
  );
}
