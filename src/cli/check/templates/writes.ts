// What the templates themselves may put on a scope or a controller.
import type { Node } from '../../../expression/ast.ts';
import { append } from '../collections.ts';
import type { Expression } from './expressions.ts';
import { attributeOf } from './markup.ts';
import type { Template } from './templates.ts';

/** Assigning to `a.b.c` also creates `a` and `b`. */
function namesIn(node: Node | undefined): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type !== 'MemberExpression') return [];
  return node.computed ? namesIn(node.object) : [...namesIn(node.object), node.property.name];
}

/** The expressions that assign each name. Undefined stands for a form, which is published under its name. */
export function namesWrittenIn(
  templates: Template[],
  expressions: Expression[],
): Map<string, (Expression | undefined)[]> {
  const written = new Map<string, (Expression | undefined)[]>();
  for (const expression of expressions) {
    const assigned = expression.nodes.flatMap((node) => (node.type === 'AssignmentExpression' ? node.left : []));
    for (const name of [expression.target, ...assigned].flatMap(namesIn)) append(written, name, expression);
  }
  for (const element of templates.flatMap(({ elements }) => elements)) {
    if (!/(?:^|[-:])form$/.test(element.tag) && !attributeOf(element, 'ngForm')) continue;
    const path = attributeOf(element, 'name')?.value.text ?? attributeOf(element, 'ngForm')?.value.text ?? '';
    for (const name of path.split(/[.[\]'"]/)) append(written, name, undefined);
  }
  return written;
}

/** Names that are used whole, as `vm` is in `load(vm)` and `vm[key]`, so that members may be added unseen. */
export function namesHandedOn(expressions: Expression[]): Set<string> {
  const names = new Set<string>();
  for (const { nodes } of expressions) {
    const owners = new Set(nodes.map((node) => node.type === 'MemberExpression' && !node.computed && node.object));
    for (const node of nodes) if (node.type === 'Identifier' && !owners.has(node)) names.add(node.name);
  }
  return names;
}
