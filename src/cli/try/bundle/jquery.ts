// webpack's ProvidePlugin and Rollup's inject hand jQuery to AngularJS by putting a variable of the bundle's in place
// of `window.jQuery`. Gradian must be given the same one, or `angular.element` would silently become jqLite.
import { type Node, getBindingIdentifiers, isFunction, traverseFast } from '@babel/types';
import { type Place, keyOf, scopeOf } from './syntax.ts';

/** Code for a list of getters, one for each variable that may hold jQuery. Empty if the copy reads the global. */
export function providedJQuery(core: Place): string {
  const used = new Set<string>();
  let readsGlobal = false;
  traverseFast(scopeOf(core), (node) => {
    if (node.type === 'Identifier') used.add(node.name);
    readsGlobal ||= keyOf(node) === 'jQuery';
  });
  if (readsGlobal) return '';

  const outside = core.parents.slice(0, core.parents.indexOf(scopeOf(core)));
  const candidates = new Set(outside.toReversed().flatMap(namesDeclaredBy));
  const getters = [...candidates].filter((name) => used.has(name)).map((name) => `()=>${name}`);
  return `[${getters.join()}]`;
}

function namesDeclaredBy(node: Node): string[] {
  const isBlock = node.type === 'BlockStatement' || node.type === 'Program';
  const declarations = isFunction(node) ? node.params : isBlock ? node.body : [];
  return declarations
    .filter(({ type }) => type !== 'FunctionDeclaration')
    .flatMap((declaration) => Object.keys(getBindingIdentifiers(declaration)));
}

/** Code that runs `core` with the provided jQuery as the global, given the getters as `candidates`. */
export const withProvidedJQuery = (core: string): string => `
const provided = (candidates ?? []).map((get) => {
  // A variable may not have its value yet, and an ES module's is wrapped.
  try { return get()?.fn ? get() : get()?.default; } catch { return undefined; }
}).find((value) => value?.fn?.jquery);
const before = Object.getOwnPropertyDescriptor(window, 'jQuery');
if (provided) window.jQuery = provided;
${core}
if (provided && before) Object.defineProperty(window, 'jQuery', before);
else if (provided) delete window.jQuery;`;
