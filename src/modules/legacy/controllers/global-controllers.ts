import type { Feature } from '../setup.ts';
import type { ControllerService, Locals } from '../types.ts';

const valueAt = (owner: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (value as Locals | undefined)?.[key], owner);

/** An element is a global too if it has an id, and is no controller. */
const isInjectable = (value: unknown): boolean => angular.isFunction(Array.isArray(value) ? value.at(-1) : value);

export const globalControllers: Feature = {
  advice: DEV && 'A controller is a global function. Register it with module.controller(name, fn).',
  install: ({ injector, decorate, relied }) =>
    decorate<ControllerService>('$controller', (instantiate, services) => {
      const registry = injector.get<{ has(name: string): boolean }>('$controllerProvider');
      const window = services.get('$window');
      return (source, locals, later, alias) => {
        const [, name, ownAlias] = (angular.isString(source) && /^(\S+)(?:\s+as\s+([\w$]+))?$/.exec(source)) || [];
        // The window comes last, after the registered controllers and the scope.
        const global = name && !registry.has(name) && !valueAt(locals?.$scope, name) && valueAt(window, name);
        if (!isInjectable(global)) return instantiate(source, locals, later, alias);
        relied();
        return instantiate(global, locals, later, alias || ownAlias);
      };
    }),
};
