// Names the parts of a page: components, controllers, and directives with a controller or an isolated scope.
import type { IDirective } from 'angular';
import type { Scope } from '../types.ts';
import { appOf, type App } from './apps.ts';
import { attributeOf, attributesOf, dataOf, isElement, normalize, parentOf, tagOf } from './nodes.ts';
import { baseOf, hostOf, isolateScopeOn, scopeOf } from './scopes.ts';

type Inputs = Record<string, { mode: string; attrName: string }>;

export interface Definition extends IDirective {
  name?: string;
  $$bindings?: { isolateScope?: Inputs; bindToController?: Inputs };
}

export interface Component {
  name: string;
  element: Element;
  scope: Scope;
  /** False for a directive that works on the scope around it. */
  ownsScope: boolean;
  controller?: object;
  definition?: Definition;
}

/** Controllers that are the framework's plumbing. Apps give `ng` names to their own directives too. */
const BUILT_IN = ['form', 'ngForm', 'ngInclude', 'ngMessages', 'ngModel', 'ngModelOptions', 'ngSwitch', 'select'];

const isIsolating = (definition: Definition | undefined): boolean => angular.isObject(definition?.scope);

const definitionsOf = (name: string, { internals }: App): Definition[] => internals.findDirectives(name);

/** A router leaves no name in the page, so its controller is looked up among those that the modules registered. */
function controllerName(element: Element, controller: object, { injector }: App): string {
  const written = attributeOf(element, 'ngController');
  if (written) return written.trim().split(/\s/)[0];
  const type: unknown = Object.getPrototypeOf(controller)?.constructor;
  const isType = (source: unknown): boolean => (Array.isArray(source) ? source[source.length - 1] : source) === type;
  for (const module of Object.values(injector.modules)) {
    for (const [provider, , args] of (module as unknown as { _invokeQueue: [string, string, unknown[]][] })
      ._invokeQueue) {
      if (provider !== '$controllerProvider') continue;
      const registered = (typeof args[0] === 'string' ? { [args[0]]: args[1] } : args[0]) as Record<string, unknown>;
      const name = Object.keys(registered).find((key) => isType(registered[key]));
      if (name) return name;
    }
  }
  return (typeof type === 'function' && type !== Object && type.name) || tagOf(element);
}

/** A directive with no controller leaves no name in the element's data, but its markup has one. */
function isolatedDirective(element: Element, scope: Scope, app: App): Component {
  const names = [element.localName, ...attributesOf(element).map(({ name }) => name)].map(normalize);
  const definition = names.flatMap((name) => definitionsOf(name, app)).find(isIsolating);
  return { name: definition?.name ?? tagOf(element), element, scope, ownsScope: true, definition };
}

/** The components on one element, from the outside in. */
export function componentsOn(node: Node): Component[] {
  if (!isElement(node)) return [];
  const data = dataOf(node);
  const isolate = isolateScopeOn(node);
  const names = Object.keys(data)
    .flatMap((key) => /^\$(.+)Controller$/.exec(key)?.[1] ?? [])
    .filter((name) => !BUILT_IN.includes(name));
  const scope = (isolate || names.length > 0) && scopeOf(node);
  const app = scope && appOf(scope);
  if (!app) return [];

  const shared: Component[] = [];
  let isolated: Component | undefined;
  for (const name of names) {
    const controller = data[`$${name}Controller`] as object;
    if (name === 'ngController') {
      // Routers put the view's controller on the view's children as well.
      if (!controller || dataOf(parentOf(node) ?? document).$ngControllerController === controller) continue;
      shared.push({ name: controllerName(node, controller, app), element: node, scope, ownsScope: true, controller });
      continue;
    }
    const definition = definitionsOf(name, app).find((each) => each.controller);
    const component = { name, element: node, scope, ownsScope: definition?.scope === true, controller, definition };
    if (isolate && isIsolating(definition)) isolated = { ...component, scope: isolate, ownsScope: true };
    else shared.push(component);
  }
  return isolate ? [...shared, isolated ?? isolatedDirective(node, isolate, app)] : shared;
}

export function nearestComponent(start: Node): Component | undefined {
  for (let node: Node | null = start; node; node = parentOf(node)) {
    const component = componentsOn(node).pop();
    if (component) return component;
  }
  return undefined;
}

/** Makes a function that names the component in whose template a scope's bindings were written. It remembers. */
export function ownerNames(): (scope: Scope) => string | null {
  const known = new WeakMap<Scope, string | null>();
  return (start) => {
    const heirs: Scope[] = [];
    let name: string | null | undefined;
    for (let scope: Scope | null = start; scope && name === undefined; scope = baseOf(scope)) {
      heirs.push(scope);
      name = known.has(scope) ? known.get(scope) : nameOfOwner(scope);
    }
    for (const heir of heirs) known.set(heir, name ?? null);
    return name ?? null;
  };
}

function nameOfOwner(scope: Scope): string | undefined {
  const host = scope !== scope.$root && hostOf(scope);
  return host ? componentsOn(host).find((each) => each.ownsScope && each.scope === scope)?.name : undefined;
}
