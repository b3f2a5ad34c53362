export type Target = JQLite | Node;

/** Marks an element whose animation is waiting ("1") or under way ("2"). */
export const STATE_ATTRIBUTE = 'data-ng-animate';

export const isStructural = (event: string): boolean => event === 'enter' || event === 'leave' || event === 'move';

/** Keeps a wrapper's identity, which jQuery would not: listeners compare it with their own. */
export const wrap = (target: Target): JQLite =>
  target instanceof angular.element ? (target as JQLite) : angular.element(target as Element);

export const nodesOf = (collection: JQLite): ArrayLike<Node> => collection;

export const toArray = <Item>(list: ArrayLike<Item>): Item[] => Array.prototype.slice.call(list);

/** The page may have a global `Node` of its own. */
const ELEMENT_NODE = 1;

export const isElementNode = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

/** A transcluded block comes with comments and text around its element. */
export function firstElement(collection: JQLite): Element | undefined {
  const nodes = nodesOf(collection);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (isElementNode(node)) return node;
  }
  return undefined;
}

/** The node that a public method's argument stands for, which may be the document. */
export function nodeOf(target: Target): Node | undefined {
  const collection = wrap(target);
  return firstElement(collection) ?? nodesOf(collection)[0];
}

export const styleOf = (node: Element): CSSStyleDeclaration => (node as HTMLElement).style;
