// A block is what one transclusion put in the page: its clone, and whatever directives have added in between since.
import type { Compile } from '../compiler/types.ts';
import { wrap } from '../dom/library.ts';
import type { Elements } from '../dom/types.ts';

/** Adds a comment to the clone, which marks where the block ends however it grows. */
export function closeBlock(clone: Elements<Node>, compile: Compile, name: string, text?: string): Node {
  return (clone[clone.length++] = compile.$$createComment(`end ${name}`, text));
}

export function nodesOfBlock(clone: Elements): Elements {
  if (clone.length === 1) return clone;
  const last = clone[clone.length - 1];
  const nodes: Node[] = [];
  let isUnchanged = true;
  for (let node: Node | null = clone[0]; node; node = node === last ? null : node.nextSibling) {
    isUnchanged &&= clone[nodes.length] === node;
    nodes.push(node);
  }
  return isUnchanged ? clone : wrap(nodes);
}
