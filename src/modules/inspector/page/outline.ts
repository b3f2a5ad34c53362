// The page as a tree of apps and their components, at one moment.
import type { Scope } from '../types.ts';
import { runningApps, type App } from './apps.ts';
import { componentsOn, type Component } from './components.ts';
import { attributeOf, elementsUnder, isElement, parentOf } from './nodes.ts';
import { baseOf, hostOf, scopesUnder } from './scopes.ts';

export interface Part extends Component {
  /** The same in each outline, for as long as the component lives. */
  id: string;
  app: App;
  parent?: Part;
  children: Part[];
  /** Its own scope, and those of the rows and branches in its template. */
  scopes: Scope[];
  watchers: number;
  /** With those of the components inside. */
  allWatchers: number;
}

export interface Outline {
  /** In document order. Those with no parent are the apps. */
  parts: Part[];
  partAt(node: Node): Part | undefined;
}

const numbers = new WeakMap<Element, number>();
let lastNumber = 0;

function numberOf(element: Element): number {
  if (!numbers.has(element)) numbers.set(element, ++lastNumber);
  return numbers.get(element)!;
}

export function outlinePage(): Outline {
  const parts: Part[] = [];
  const innermost = new Map<Node, Part>();
  const owners = new Map<Scope, Part>();

  function partAt(start: Node | null): Part | undefined {
    let node = start;
    while (node && !innermost.has(node)) node = parentOf(node);
    return node ? innermost.get(node) : undefined;
  }

  function add(component: Component, app: App, parent?: Part): void {
    const { name, element, scope, ownsScope } = component;
    const id = `${name}:${scope.$id}:${numberOf(element)}`;
    const part: Part = { ...component, id, app, parent, children: [], scopes: [], watchers: 0, allWatchers: 0 };
    parts.push(part);
    parent?.children.push(part);
    innermost.set(element, part);
    if (ownsScope && !owners.has(scope)) owners.set(scope, part);
  }

  /** A scope that no component owns, such as a row's, counts for the nearest that it inherits from. */
  function ownerOf(start: Scope): Part | undefined {
    let scope: Scope | null = start;
    while (scope && !owners.has(scope)) scope = baseOf(scope) ?? (scope.$parent as Scope | null);
    return scope ? owners.get(scope) : undefined;
  }

  const apps = runningApps();
  for (const app of apps) {
    const host = hostOf(app.root);
    if (!host?.isConnected) continue;
    const element = isElement(host) ? host : ((host as ShadowRoot).host ?? document.documentElement);
    add({ name: attributeOf(element, 'ngApp') || 'App', element, scope: app.root, ownsScope: true }, app);
  }
  for (const element of elementsUnder(document)) {
    for (const component of componentsOn(element)) {
      // A dialog may have been put outside its app's element.
      const parent = partAt(element) ?? owners.get(component.scope.$root as Scope);
      if (parent) add(component, parent.app, parent);
    }
  }
  for (const { root, internals } of apps) {
    for (const scope of scopesUnder(root)) {
      const owner = ownerOf(scope);
      if (!owner) continue;
      const { length } = internals.watchersOf(scope);
      owner.scopes.push(scope);
      owner.watchers += length;
      for (let part: Part | undefined = owner; part; part = part.parent) part.allWatchers += length;
    }
  }
  return { parts, partAt };
}
