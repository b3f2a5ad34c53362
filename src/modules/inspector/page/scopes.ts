// Which scope goes with which node. The compiler reports each pair even with debug info off, and they are kept here,
// beside the page, so that the app's own `element.scope()` answers as it did.
import type { Scope } from '../types.ts';
import { dataOf, elementsUnder, isElement, parentOf } from './nodes.ts';

export interface ScopeReporter {
  $$addScopeInfo(nodes: ArrayLike<Node>, scope: Scope, isIsolate?: boolean, hasNoTemplate?: boolean): void;
}

/** The keys under which debug info would keep the same. */
type Role = '$scope' | '$isolateScope' | '$isolateScopeNoTemplate';
const ROLES: Role[] = ['$scope', '$isolateScope', '$isolateScopeNoTemplate'];

const scopesByNode = new WeakMap<Node, Partial<Record<Role, Scope>>>();
const hosts = new WeakMap<Scope, Node>();

function note(node: Node, role: Role, scope: Scope): void {
  scopesByNode.set(node, { ...scopesByNode.get(node), [role]: scope });
  const host = hosts.get(scope);
  if (!host || (!isElement(host) && isElement(node))) hosts.set(scope, node);
}

export function followScopes(compile: ScopeReporter): void {
  const report = compile.$$addScopeInfo;
  compile.$$addScopeInfo = (nodes, scope, isIsolate, hasNoTemplate) => {
    const role = ROLES[isIsolate ? (hasNoTemplate ? 2 : 1) : 0];
    for (let index = 0; index < nodes.length; index++) note(nodes[index], role, scope);
    report.call(compile, nodes, scope, isIsolate, hasNoTemplate);
  };
}

/** A scope and all under it. */
export function scopesUnder(top: Scope): Scope[] {
  const scopes = [top];
  for (let index = 0; index < scopes.length; index++) {
    for (let child = scopes[index].$$childHead; child; child = child.$$nextSibling) scopes.push(child);
  }
  return scopes;
}

/** The scope that this one inherits from. Transcluded content inherits from where it was written, not its parent. */
export function baseOf(scope: Scope): Scope | null {
  const base = Object.getPrototypeOf(scope);
  return base && Object.hasOwn(base, '$id') ? base : null;
}

/** Learns what was linked unseen: from debug info, or else from the controllers that scopes hold under an alias. */
export function recoverScopes(top: Node, root: Scope): void {
  const holders = new Map<unknown, Scope>();
  // Parents come first, so a scope that was only handed a controller does not pass for its own.
  for (const scope of scopesUnder(root)) {
    for (const key of Object.keys(scope)) {
      const { value } = Object.getOwnPropertyDescriptor(scope, key)!;
      if (angular.isObject(value) && !holders.has(value)) holders.set(value, scope);
    }
  }
  note(top, '$scope', root);
  for (const node of [top, ...elementsUnder(top)]) {
    const data = dataOf(node);
    const recorded = ROLES.filter((role) => data[role]);
    for (const role of recorded) note(node, role, data[role] as Scope);
    if (recorded.length) continue;
    for (const key of Object.keys(data)) {
      const scope = key.endsWith('Controller') && holders.get(data[key]);
      // Forms put themselves on a scope that is not theirs.
      if (scope && key !== '$formController' && !hosts.has(scope))
        note(node, baseOf(scope) ? '$scope' : '$isolateScope', scope);
    }
  }
}

/** Debug info comes first: it follows an element that a template replaces. */
export const scopeOn = (node: Node, role: Role): Scope | undefined =>
  (dataOf(node)[role] as Scope | undefined) ?? scopesByNode.get(node)?.[role];

export const isolateScopeOn = (node: Node): Scope | undefined =>
  scopeOn(node, '$isolateScope') ?? scopeOn(node, '$isolateScopeNoTemplate');

/** What `element.scope()` gives when debug info is on. */
export function scopeOf(start: Node): Scope | null {
  let scope = scopeOn(start, '$scope');
  for (let node = parentOf(start); node && !scope; node = parentOf(node))
    scope = scopeOn(node, '$isolateScope') ?? scopeOn(node, '$scope');
  return scope ?? null;
}

/** The node that a scope was made for, or else that of its nearest ancestor. */
export function hostOf(start: Scope): Node | undefined {
  for (let scope: Scope | null = start; scope; scope = scope.$parent as Scope | null) {
    if (hosts.has(scope)) return hosts.get(scope);
  }
  return undefined;
}
