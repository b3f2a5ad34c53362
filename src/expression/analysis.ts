import { childrenOf, literal, type Node } from './ast.ts';
import type { FilterLookup } from './runtime.ts';

/** A part of an expression that a watcher reads on every pass. The rest runs only when such a part changes. */
export interface InputNode {
  node: Node;
  /** Whether what uses the value may look inside it, so that the same object can give a new result. */
  inspected: boolean;
}

export const isLiteral = ({ type }: Node): boolean =>
  type === 'Literal' || type === 'ArrayExpression' || type === 'ObjectExpression';

export function isConstant(node: Node, filters: FilterLookup): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
    case 'LocalsExpression':
    case 'AssignmentExpression':
      return false;
    case 'CallExpression':
      if (!isStatelessFilter(node, filters) || revisionOf(node, filters)) return false;
  }
  return childrenOf(node).every((child) => isConstant(child, filters));
}

function isStatelessFilter(node: Node, filters: FilterLookup): boolean {
  return node.type === 'CallExpression' && node.filter === true && !filters(node.callee.name).$stateful;
}

function revisionOf(node: Node, filters: FilterLookup): Node | undefined {
  const read = node.type === 'CallExpression' && node.filter && filters(node.callee.name).$$revision;
  return read ? { type: 'CallExpression', callee: literal(read), arguments: [] } : undefined;
}

/** Whether evaluating the node once more, or not at all, makes no difference to the app. */
export const onlyReads = (node: Node): boolean =>
  node.type !== 'CallExpression' && node.type !== 'AssignmentExpression' && childrenOf(node).every(onlyReads);

const hasFilter = (node: Node): boolean =>
  (node.type === 'CallExpression' && node.filter) || childrenOf(node).some(hasFilter);

/**
 * Splits an expression into its inputs and the rest, in which `Supplied` nodes stand for them. This is why a filter
 * does not run again, and a literal is not made again, while what they are made from stays the same.
 */
export function splitInputs(root: Node, filters: FilterLookup): { inputs: InputNode[]; rest: Node } {
  const inputs: InputNode[] = [];
  const supplied: Extract<Node, { type: 'Supplied' }>[] = [];

  function split(node: Node, inspected: boolean): Node {
    if (isConstant(node, filters)) return node;
    switch (node.type) {
      case 'ArrayExpression':
        return { ...node, elements: node.elements.map((element) => split(element, inspected)) };
      case 'ObjectExpression':
        return {
          ...node,
          properties: node.properties.map((part) => ({
            ...part,
            key: split(part.key, true),
            value: split(part.value, inspected),
          })),
        };
      case 'CallExpression':
        if (isStatelessFilter(node, filters)) {
          const revision = revisionOf(node, filters);
          if (revision) inputs.push({ node: revision, inspected: false });
          return { ...node, arguments: node.arguments.map((part) => split(part, true)) };
        }
        break;
      // An operator costs less than comparing its operands, so it is split only to spare a filter.
      case 'UnaryExpression':
        if (hasFilter(node)) return { ...node, argument: split(node.argument, false) };
        break;
      case 'BinaryExpression': {
        const joins = node.operator === '+';
        if (hasFilter(node) || (joins && inspected)) {
          return { ...node, left: split(node.left, joins), right: split(node.right, joins) };
        }
      }
    }
    supplied.push({ type: 'Supplied', index: inputs.push({ node, inspected }) - 1 });
    return supplied.at(-1)!;
  }

  const rest = split(root, false);
  // A lone input is supplied as it is, with no array around it.
  if (inputs.length === 1 && supplied.length) supplied[0].index = undefined;
  return { inputs, rest };
}

export function filtersIn(node: Node, names: string[] = []): string[] {
  for (const child of childrenOf(node)) filtersIn(child, names);
  if (node.type === 'CallExpression' && node.filter) names.push(node.callee.name);
  return names;
}
