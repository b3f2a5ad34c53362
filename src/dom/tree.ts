// A form looks every name up among its fields first. That may find one, and after a change it visits them all.

const isForm = (node: Node): boolean =>
  (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';

export const parentOf = (node: Node): Node | null =>
  isForm(node) ? Reflect.get(window.Node.prototype, 'parentNode', node) : node.parentNode;

/** Inserts the nodes in order. One of them may be `before` itself. */
export function insert(parent: Node, before: Node | null, nodes: ArrayLike<Node>): void {
  const { insertBefore } = isForm(parent) ? window.Node.prototype : parent;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node === before) before = node.nextSibling;
    else insertBefore.call(parent, node, before);
  }
}

export function insertAfter(previous: Node, nodes: ArrayLike<Node>): void {
  const parent = previous.parentNode;
  if (parent) insert(parent, previous.nextSibling, nodes);
}
