// Small questions about a script's syntax tree.
import { VISITOR_KEYS } from '@babel/types';
import type * as t from '@babel/types';

export type Node = t.Node;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;

export const isCall = (node?: Node): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

export const isMember = (node?: Node): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const isClass = (node?: Node): node is t.Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

export const isFunction = (node?: Node): node is t.Function => node !== undefined && 'params' in node && 'body' in node;

type Linked = Node & { parent?: Node };

/** Known once `walk` has passed the node. */
export const parentOf = (node: Node): Node | undefined => (node as Linked).parent;

/** Visits `root` and all below it in source order, but not below a node for which `visit` returns false. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  // A loop, because generated scripts join thousands of strings in one expression.
  for (const pending = [root]; pending.length;) {
    const node = pending.pop()!;
    if (visit(node) === false) continue;
    const add = (child: Linked | null | undefined): void => {
      if (!child) return;
      child.parent = node;
      pending.push(child);
    };
    const keys = VISITOR_KEYS[node.type] ?? [];
    for (let key = keys.length; key--;) {
      const value = (node as unknown as Record<string, Node | Node[] | null>)[keys[key]];
      if (Array.isArray(value)) for (let index = value.length; index--;) add(value[index]);
      else add(value);
    }
  }
}

export function ancestorOf(node: Node, test: (node: Node) => boolean): Node | undefined {
  let ancestor = parentOf(node);
  while (ancestor && !test(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or a class's member. */
export function keyOf(node?: Node): string | undefined {
  const key = isMember(node) ? node.property : node && 'key' in node ? node.key : undefined;
  if (key?.type === 'StringLiteral') return key.value;
  return key?.type === 'Identifier' && !(node as Member).computed ? key.name : undefined;
}

/** The last word of `name` or `a.name`. */
export const nameOf = (node?: Node): string | undefined => (node?.type === 'Identifier' ? node.name : keyOf(node));

/** What a method is called on. */
export const receiverOf = ({ callee }: Call): Node | undefined => (isMember(callee) ? callee.object : undefined);

/** Takes off TypeScript's `as`, `!` and the like. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

export const isWrapper = (node: Node): node is t.TSAsExpression =>
  /^(?:TS(?:AsExpression|SatisfiesExpression|NonNullExpression|TypeAssertion)|TypeCastExpression)$/.test(node.type);

export function isWritten(node: Node): boolean {
  const parent = parentOf(node)!;
  return parent.type === 'UpdateExpression' || (parent.type === 'AssignmentExpression' && parent.left === node);
}

/** The values that a function itself returns. */
export function returnsOf(fn: t.Function): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const values: Node[] = [];
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) values.push(node.argument);
    return !isFunction(node) && !node.type.endsWith('Expression');
  });
  return values;
}

export const constructorOf = ({ body }: t.Class): t.ClassMethod | undefined =>
  body.body.find((member): member is t.ClassMethod => member.type === 'ClassMethod' && member.kind === 'constructor');

/** The name of a plain parameter, also with a default value or a TypeScript modifier. */
export function parameterOf(node: Node): t.Identifier | undefined {
  if (node.type === 'TSParameterProperty') return parameterOf(node.parameter);
  if (node.type === 'AssignmentPattern') return parameterOf(node.left);
  return node.type === 'Identifier' ? node : undefined;
}
