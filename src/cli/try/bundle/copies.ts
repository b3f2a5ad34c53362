// Finds each copy of an AngularJS package in a script, and the edits that run Gradian's at that very moment instead.
//
// A package is one function that is called at once, and that call is replaced. If an optimizer has merged the function
// with other code, nothing is cut: Gradian's runs first, and the copy is made to do nothing.
import type { Node } from '@babel/types';
import { COMPANIONS, CORE, type Companion, type Copy } from '../packages.ts';
import { providedJQuery } from './jquery.ts';
import type { Landmarks, ModuleCall } from './landmarks.ts';
import { type Place, type Span, contains, scopeOf, spanOf, wrapperOf } from './syntax.ts';

export type Edit = Span & { text: string };

export interface FoundCopy extends Copy {
  edits: Edit[];
  /** Why it has no edits. */
  obstacle?: string;
  /** The call that is all of it. */
  wrapper?: Node;
  /** Whether it is inside a function of the bundle's, as a module is. */
  isModule: boolean;
}

/** The function that runs Gradian's package. */
export const loaderName = (name: string): string => `$$gradian_${name.replaceAll('-', '_')}`;

/** The copy's test for a first copy, in the forms that minifiers write it. */
const STANDS_DOWN = /\.bootstrap\s{0,9}[)?|&]/;
/** AngularJS ended at 1.8. */
const IS_GRADIAN = /angularVersion: ?["'`]1\.(?:9|\d\d)/;

export function findCopies(code: string, landmarks: Landmarks): FoundCopy[] {
  const cores = landmarks.globals.map((place) => coreAt(place, code, landmarks));
  const companions = landmarks.modules.map((call) => {
    const companion = call.isDefinition && COMPANIONS.find(({ modules }) => modules[0] === call.name);
    return companion ? companionAt(call, companion, code, landmarks) : undefined;
  });
  return [...cores, ...companions].filter((copy) => copy !== undefined);
}

function coreAt(place: Place, code: string, landmarks: Landmarks): FoundCopy | undefined {
  const scope = spanOf(scopeOf(place));
  const version = landmarks.versions.find((each) => contains(scope, each))?.version;
  if (!version) return undefined;

  const wrapper = ownWrapper(place, ['ng', 'ngLocale'], landmarks);
  const copy = { name: CORE, version, wrapper, isModule: isInModule(place, wrapper) };
  const run = `${loaderName(CORE)}(${providedJQuery(place)})`;
  if (wrapper) return { ...copy, edits: [{ ...spanOf(wrapper), text: `(${run})` }] };

  if (!STANDS_DOWN.test(code.slice(scope.start, scope.end))) {
    const obstacle = 'it is merged with other code, and this release does not give way to a copy that loaded first';
    return { ...copy, edits: [], obstacle };
  }
  const parent = place.parents.at(-1);
  const creation = parent?.type === 'LogicalExpression' ? parent : place.node;
  return { ...copy, edits: [{ ...spanOf(creation), text: `(${run},window.angular)` }] };
}

function companionAt(
  call: ModuleCall,
  { name, modules, signs, forkSign }: Companion,
  code: string,
  landmarks: Landmarks,
): FoundCopy | undefined {
  const scope = spanOf(scopeOf(call));
  const ownSigns = landmarks.signs.filter((sign) => signs.includes(sign.name) && contains(scope, sign));
  const wrapper = ownWrapper(call, modules, landmarks);
  // Apps define empty stand-ins, such as an ngAnimate for a library that asks for one.
  const isStandIn = !wrapper && call.parents.at(-1)?.type === 'ExpressionStatement';
  const text = code.slice(scope.start, scope.end);
  if (!ownSigns.length || isStandIn || IS_GRADIAN.test(text)) return undefined;

  const copy = { name, wrapper, isModule: isInModule(call, wrapper) };
  if (forkSign && text.includes(forkSign)) {
    return { ...copy, edits: [], obstacle: "it is a changed copy, such as textAngular's, and may be relied on" };
  }
  const run = `${loaderName(name)}()`;
  if (wrapper) return { ...copy, edits: [{ ...spanOf(wrapper), text: `(${run})` }] };

  // The copy fills a module of another name, which nothing requires.
  const isOwn = (other: ModuleCall): boolean =>
    modules.includes(other.name) &&
    scopeOf(other) === scopeOf(call) &&
    (other.isDefinition || ownSigns.some((sign) => sign.start === other.node.start));
  const edits = landmarks.modules.filter(isOwn).map((other) => {
    const unused = `'${other.name}.replaced'`;
    return { ...spanOf(other.node.arguments[0]), text: other === call ? `(${run},${unused})` : unused };
  });
  return { ...copy, edits };
}

/** An app may wrap its own code in the same way, so a wrapper counts only if it touches no other module. */
function ownWrapper(place: Place, ownModules: string[], { modules }: Landmarks): Node | undefined {
  const wrapper = wrapperOf(place);
  if (!wrapper) return undefined;
  const inside = modules.filter(({ node }) => contains(spanOf(wrapper), spanOf(node)));
  return inside.every(({ name }) => name === 'ng' || ownModules.includes(name)) ? wrapper : undefined;
}

function isInModule({ parents }: Place, wrapper: Node | undefined): boolean {
  const outside = wrapper ? parents.slice(0, parents.indexOf(wrapper)) : parents;
  return outside.some(({ type }) => /Function|Method/.test(type));
}
