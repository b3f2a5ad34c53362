// The tree follows ESTree where it can, which is also the shape that `$parse.$$getAst` promises.

export interface Identifier {
  type: 'Identifier';
  name: string;
}

export type Member = { type: 'MemberExpression'; object: Node } & (
  { computed: false; property: Identifier } | { computed: true; property: Node }
);

export interface Property {
  type: 'Property';
  key: Node;
  value: Node;
}

export type UnaryOperator = '+' | '-' | '!';
export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '<' | '>' | '<=' | '>=' | '==' | '!=' | '===' | '!==';
export type LogicalOperator = '&&' | '||' | '??';

export type Node =
  | Identifier
  | Member
  | { type: 'Literal'; value: unknown }
  | { type: 'ThisExpression' }
  | { type: 'LocalsExpression' }
  | { type: 'ArrayExpression'; elements: Node[] }
  | { type: 'ObjectExpression'; properties: Property[] }
  | { type: 'UnaryExpression'; operator: UnaryOperator; argument: Node }
  | { type: 'BinaryExpression'; operator: BinaryOperator; left: Node; right: Node }
  | { type: 'LogicalExpression'; operator: LogicalOperator; left: Node; right: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node }
  | { type: 'AssignmentExpression'; left: Identifier | Member; right: Node }
  | { type: 'CallExpression'; callee: Node; arguments: Node[]; filter?: undefined }
  | { type: 'CallExpression'; callee: Identifier; arguments: Node[]; filter: true }
  | { type: 'SequenceExpression'; expressions: Node[] }
  /** Never parsed: it stands for the compiled function's third argument, or for one item of it. */
  | { type: 'Supplied'; index?: number };

export const literal = (value: unknown): Node => ({ type: 'Literal', value });

export const isAssignable = (node: Node): node is Identifier | Member =>
  node.type === 'Identifier' || node.type === 'MemberExpression';

/** The expression that gives a member's key. */
export const keyOf = (node: Member): Node => (node.computed ? node.property : literal(node.property.name));

/** The names in an expression such as `a.b.c`, if it is one. */
export function pathOf(node: Node): string[] | undefined {
  if (node.type === 'Identifier') return [node.name];
  return node.type === 'MemberExpression' && !node.computed
    ? pathOf(node.object)?.concat(node.property.name)
    : undefined;
}

/** The expressions directly inside a node. */
export function childrenOf(node: Node): Node[] {
  switch (node.type) {
    case 'MemberExpression':
      return [node.object, keyOf(node)];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties.flatMap(({ key, value }) => [key, value]);
    case 'UnaryExpression':
      return [node.argument];
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    case 'CallExpression':
      return node.filter ? node.arguments : [node.callee, ...node.arguments];
    case 'SequenceExpression':
      return node.expressions;
    default:
      return [];
  }
}
