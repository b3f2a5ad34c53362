// From a watcher to the text that its author wrote, and from that text back to elements.
import { clip, nameOfFunction } from '../text.ts';
import type { Binding, Scope, Watcher } from '../types.ts';
import { runningApps } from './apps.ts';
import { ownerNames } from './components.ts';
import { attributesOf, dataOf, elementsUnder, isElement } from './nodes.ts';
import { hostOf, scopeOf, scopesUnder } from './scopes.ts';

const LONGEST_EXPRESSION = 1000;
/** How many of a binding's scopes are searched for its elements. */
const MOST_SCOPES = 100;

export function expressionOf({ exp }: Watcher): string {
  if (typeof exp !== 'function') return clip(String(exp), LONGEST_EXPRESSION);
  // A function that is watched through an interceptor is inside a wrapper.
  const name = nameOfFunction((exp as { $$intercepted?: object }).$$intercepted ?? exp);
  return name.includes('.$doCheck(') ? '$doCheck' : name;
}

/** Whether an attribute watches the expression: as its whole text, between braces, or as a list after `in`. */
function watches(text: string, expression: string): boolean {
  const [before, after] = text.split(expression).map((part) => part.trim());
  if (after === undefined) return false;
  if (before.endsWith('{{')) return after.startsWith('}}');
  return before ? before.endsWith(' in') && /^(?:$|as |track )/.test(after) : !after;
}

function shows(element: Element, expression: string): boolean {
  const bound = (dataOf(element).$binding ?? []) as string[];
  return (
    bound.some((text) => text.trim() === expression) ||
    attributesOf(element).some(({ name, value }) => name !== 'class' && watches(value, expression))
  );
}

/** The elements of a scope whose markup has the expression, or else the scope's own element. */
function elementsIn(scope: Scope, expression: string): Element[] {
  const host = hostOf(scope);
  const top = host && (isElement(host) ? host : (host.parentElement ?? (host as Document).documentElement));
  if (!top) return [];
  // The rows of a list have scopes of their own, but carry the attribute that their parent watches.
  const isInScope = (element: Element): boolean => scopeOf(element) === scope || scopeOf(element)?.$parent === scope;
  const found = [top, ...elementsUnder(top)].filter((element) => shows(element, expression) && isInScope(element));
  return found.length ? found : [top];
}

/** Where a binding is in the page now. A recording keeps no elements, since they would outlive their views. */
export function elementsOf({ expression, component }: Binding): Element[] {
  const ownerOf = ownerNames();
  const scopes = runningApps().flatMap(({ root, internals }) =>
    scopesUnder(root).filter(
      (scope) =>
        internals.watchersOf(scope).some((watcher) => expressionOf(watcher) === expression) &&
        ownerOf(scope) === component,
    ),
  );
  const elements = new Set(scopes.slice(0, MOST_SCOPES).flatMap((scope) => elementsIn(scope, expression)));
  return [...elements].filter(({ isConnected }) => isConnected);
}
