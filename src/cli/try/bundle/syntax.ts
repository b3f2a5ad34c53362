// Reads a script's syntax tree in terms that hold before and after minifying.
import { parse } from '@babel/parser';
import { type CallExpression, type File, type Node, isFunction } from '@babel/types';

export interface Span {
  start: number;
  end: number;
}

export const spanOf = (node: Node): Span => ({ start: node.start ?? 0, end: node.end ?? 0 });

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Old code breaks rules that browsers never enforced, so only what cannot be read at all is an error. */
export const parseScript = (code: string): File =>
  parse(code, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
  });

/** Some minifiers write every string in backticks. */
export function stringIn(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && !node.expressions.length ? node.quasis[0].value.cooked : undefined;
}

/** `name` in `a.name`, `a['name']` or `{ name: value }`. */
export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'ObjectProperty') return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  return key.type === 'Identifier' && !node.computed ? key.name : stringIn(key);
}

/** A node, with the nodes around it from the outermost in. */
export interface Place<Kind extends Node = Node> {
  node: Kind;
  parents: Node[];
}

/** The nearest function, or else the whole program. */
export const scopeOf = ({ parents }: Place): Node => parents.findLast((node) => isFunction(node)) ?? parents[0];

/** The call in `(function (window) { … })(window)`, if that is the nearest function, and is given the page's globals. */
export function wrapperOf(place: Place): CallExpression | undefined {
  const scope = scopeOf(place);
  const call = place.parents[place.parents.indexOf(scope) - 1];
  if (call?.type !== 'CallExpression' || call.callee !== scope) return undefined;
  const isGlobal = (node: Node): boolean =>
    (node.type === 'Identifier' && node.name === 'window') || keyOf(node) === 'angular';
  return call.arguments.some(isGlobal) ? call : undefined;
}
