// Renders a component by name, for <ng-dynamic> and custom elements. No name and no value ever becomes markup.
import type { IAttributes, IAugmentedJQuery, IDirective, IInterpolateService, IScope } from 'angular';
import type { Internals } from '../../../hooks.ts';
import type { Definition } from '../core.ts';
import { extrasError } from '../errors.ts';
import { toCamelCase, toKebabCase } from '../names.ts';
import { bindingsOf, type Binding } from './bindings.ts';
import { connectInputs, type InputSource } from './inputs.ts';

export interface Component {
  name: string;
  definition: Definition;
}

export interface Placement {
  container: Element;
  /** A new scope for this one component, which the caller destroys. */
  scope: IScope;
  source: InputSource;
}

const HOSTED_ATTRIBUTE = 'ng-extras-hosted';
const connectors = new WeakMap<Node, (attrs: IAttributes) => () => void>();

/** Hands the host a component's `attrs` when it is compiled: for a lazy one, that is once its bindings are known. */
export function hostedDirective(): IDirective {
  return {
    restrict: 'A',
    priority: Number.MAX_SAFE_INTEGER,
    compile(element, attrs) {
      element.removeAttr(HOSTED_ATTRIBUTE);
      delete attrs.ngExtrasHosted;
      return { pre: connectors.get(element[0])?.(attrs) };
    },
  };
}

/** `script`, `form` and `ngInclude` are element directives too, and a name that comes from data must not reach them. */
const isComponent = ({ restrict, scope, $$load }: Definition): boolean =>
  restrict!.includes('E') && (angular.isObject(scope) || $$load !== undefined);

function createElement(name: string): HTMLElement {
  const tag = toKebabCase(name);
  // The compiler strips one such prefix.
  const element = document.createElement(/^(?:data|x)-/.test(tag) ? `x-${tag}` : tag);
  element.setAttribute(HOSTED_ATTRIBUTE, '');
  return element;
}

/** `$$componentHost` */
export interface ComponentHost {
  /** Takes a name in camel or kebab case. */
  find(name: unknown): Component;
  /** Appends the component to the container, and returns its element. */
  render(component: Component, placement: Placement): IAugmentedJQuery;
}

export function createComponentHost(
  $compile: angular.ICompileService,
  $interpolate: IInterpolateService,
  internals: Internals,
): ComponentHost {
  function find(given: unknown): Component {
    const name = typeof given === 'string' ? toCamelCase(given) : '';
    const definition = internals.findDirectives(name).find(isComponent);
    if (definition) return { name, definition };
    throw extrasError(
      'nocomponent',
      DEV ? "No component is named '{0}'. Check the spelling, and that the app requires its module." : '{0}',
      given,
    );
  }

  function render({ name, definition }: Component, { container, scope, source }: Placement): IAugmentedJQuery {
    const element = createElement(name);
    connectors.set(element, (attrs) => {
      // The isolate scope is the first that the compiler makes under ours.
      const holderOf = ({ isOnController }: Binding): Record<string, unknown> | undefined =>
        isOnController ? attrs.$$element.data(`$${name}Controller`) : Reflect.get(scope, '$$childHead');
      return connectInputs(bindingsOf(definition), { source, scope, attrs, holderOf, $interpolate });
    });
    // In place first, where it finds its ancestors' controllers and the directives that they disable.
    element.append.call(container, element);
    return $compile(element)(scope);
  }

  return { find, render };
}
