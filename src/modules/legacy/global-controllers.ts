import type { ControllerService, Install, Locals } from './types.ts';

const valueAt = (owner: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (value as Locals | undefined)?.[key], owner);

/** An element is a global too if it has an id, and is no controller. */
const isInjectable = (value: unknown): boolean => angular.isFunction(Array.isArray(value) ? value.at(-1) : value);

export const globalControllers: Install = ({ injector, provide, isOn }) => {
  const registry = injector.get<{ has(name: string): boolean }>('$controllerProvider');

  function decorate(instantiate: ControllerService, window: Window): ControllerService {
    if (!isOn()) return instantiate;
    return (source, locals, later, alias) => {
      const [, name, ownAlias] = (angular.isString(source) && /^(\S+)(?:\s+as\s+([\w$]+))?$/.exec(source)) || [];
      // The window comes last, after the registered controllers and the scope.
      const global = name && !registry.has(name) && !valueAt(locals?.$scope, name) && valueAt(window, name);
      return isInjectable(global)
        ? instantiate(global, locals, later, alias || ownAlias)
        : instantiate(source, locals, later, alias);
    };
  }
  provide.decorator('$controller', ['$delegate', '$window', decorate]);
};
