import type { Elements } from '../dom/types.ts';
import type { Injectable, Injector } from '../injector/types.ts';
import { parseControllerName } from './controller-provider.ts';
import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import { codedError, describe } from '../util/errors.ts';
import { isArray, isFunction, isObject, isString } from '../util/kinds.ts';
import type { Dictionary, ExceptionHandler } from '../util/types.ts';
import type { Attributes } from './attributes.ts';
import { completeDefinition } from './definition.ts';
import type { Directive } from './types.ts';

export interface ComponentOptions extends Pick<
  Directive,
  'controller' | 'controllerAs' | 'transclude' | 'require' | 'hostAttributes'
> {
  bindings?: Dictionary<string>;
  template?: string | Injectable;
  templateUrl?: string | Injectable;
}

/** Routers read annotations such as `$canActivate` from the options, the factory, the definition and the controller. */
const annotationsOf = (options: object): Dictionary =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key[0] === '$'));

function definitionOf(options: ComponentOptions, controller: Injectable | string, injector: Injector): Directive {
  const injectable = (source: unknown): Directive['template'] =>
    isFunction(source) || isArray(source)
      ? function (this: unknown, $element: Elements, $attrs: Attributes) {
          return injector.invoke<string>(source as Injectable, this, { $element, $attrs });
        }
      : (source as string | undefined);

  return {
    restrict: 'E',
    scope: {},
    bindToController: options.bindings || {},
    controller,
    controllerAs: (isString(controller) && parseControllerName(controller)?.[1]) || options.controllerAs || '$ctrl',
    template: injectable(options.template || (options.templateUrl ? undefined : '')),
    templateUrl: injectable(options.templateUrl),
    transclude: options.transclude,
    require: options.require,
    ...(options.hostAttributes && { hostAttributes: options.hostAttributes }),
    ...annotationsOf(options),
  };
}

function controllerOf(options: ComponentOptions): Injectable | string {
  const controller = options.controller || function () {};
  return isFunction(controller) ? Object.assign(controller, annotationsOf(options)) : controller;
}

export function componentFactory(options: ComponentOptions): Injectable {
  const controller = controllerOf(options);
  const factory = (injector: Injector): Directive => definitionOf(options, controller, injector);
  return Object.assign(factory, annotationsOf(options), { $inject: ['$injector'] });
}

/** The definition starts as a stand-in, and is filled in where it is, so that decorators of it still count. */
export function lazyComponentFactory(name: string, load: () => unknown): Injectable {
  function create(injector: Injector, q: Q, onError: ExceptionHandler): Directive {
    let loading: QPromise | undefined;

    function fill(loaded: unknown): void {
      const options = (isObject(loaded) && loaded.default) || loaded;
      if (!isObject(options) || !['template', 'templateUrl', 'controller', 'bindings'].some((key) => key in options)) {
        throw codedError(
          '$compile:lazy',
          `The loader of '${name}' gave ${describe(loaded)}`,
          DEV && "It must resolve to the component's options, or to a module whose default export they are.",
        );
      }
      for (const [key, value] of Object.entries(definitionOf(options, controllerOf(options), injector))) {
        (definition as Dictionary)[key] ??= value;
      }
      delete definition.$$load;
      completeDefinition(definition, name, 0);
    }

    function fail(error: unknown): QPromise {
      loading = undefined;
      onError(error, `Loading the component '${name}'`);
      return q.reject(error);
    }

    const definition: Directive = {
      restrict: 'E',
      $$load: () =>
        (loading ??= q
          .resolve()
          .then(() => load())
          .then(fill)
          .catch(fail)),
    };
    return definition;
  }
  return ['$injector', '$q', '$exceptionHandler', create];
}
