import type * as t from '@babel/types';
import { HOLE, decoded, isConstant, join, slice, wholeOf, type Excerpt } from '../files/excerpt.ts';
import { placeOf, scriptOf } from './script.ts';
import { isCall, isMember, keyOf, receiverOf, type Node } from './syntax.ts';
import type { Values } from './values.ts';

const ESCAPE = /\\(?:u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|[^])/iy;
/** Strings that are each joined from the one before, twice, would grow without bound. */
const MAX_STEPS = 20_000;

/** The text of a string expression, with a hole for each part that is not known. */
export function textOf(node: Node, values: Values): Excerpt {
  const parts: Excerpt[] = [];
  const pending = [node];
  for (let steps = 0; pending.length; steps++) {
    if (steps > MAX_STEPS) return holeAt(node);
    const written = pending.pop()!;
    const value = values.resolve(written);
    const pieces = piecesOf(value, values);
    if (pieces) for (const piece of pieces.toReversed()) pending.push(piece);
    else parts.push(literalOf(value, values) ?? holeAt(written));
  }
  return parts.length === 1 ? parts[0] : join(parts.length ? parts : [{ ...holeAt(node), text: '' }]);
}

export function constantOf(node: Node | undefined, values: Values): string | undefined {
  const excerpt = node && textOf(node, values);
  return excerpt && isConstant(excerpt) ? excerpt.text : undefined;
}

const holeAt = (node: Node): Excerpt => ({ text: HOLE, placeOf: () => placeOf(node) });

function literalOf(node: Node, values: Values): Excerpt | undefined {
  if (isMember(node) && keyOf(node) === 'name') {
    const owner = values.resolve(node.object);
    const id = /^(?:Class|Function)Declaration$/.test(owner.type) && (owner as t.ClassDeclaration).id;
    return id ? { ...holeAt(node), text: id.name } : undefined;
  }
  if (node.type !== 'StringLiteral' && node.type !== 'TemplateElement') return undefined;
  const [quote, text] = node.type === 'StringLiteral' ? [1, node.value] : [0, node.value.cooked ?? HOLE];
  return decoded(slice(wholeOf(scriptOf(node).source), node.start! + quote, node.end! - quote), text, ESCAPE);
}

/** What `a + b`, a template literal or `[a, b].join(c)` puts together. */
function piecesOf(node: Node, values: Values): Node[] | undefined {
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right];
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap((quasi, index) => (index ? [node.expressions[index - 1], quasi] : quasi));
  }
  if (!isCall(node) || keyOf(node.callee) !== 'join' || node.arguments.length !== 1) return undefined;
  const list = values.resolve(receiverOf(node)!);
  if (list.type !== 'ArrayExpression' || !list.elements.every(Boolean)) return undefined;
  const items = (list.elements as t.Expression[]).flatMap((item, index) => (index ? [node.arguments[0], item] : item));
  // A list in a variable may have grown since. Its own node gives the hole.
  return list === receiverOf(node) ? items : [...items, list];
}

/** Whether a name with holes in it could turn out to be `name`. Only its two ends are compared. */
export function couldBe(pattern: string, name: string): boolean {
  const parts = pattern.split(HOLE);
  return parts.length === 1 ? pattern === name : name.startsWith(parts[0]) && name.endsWith(parts.at(-1)!);
}
