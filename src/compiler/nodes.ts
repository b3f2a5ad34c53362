// Changes to a template's nodes that must keep the lists which refer to them up to date.
import { startTagOf } from '../dom/html.ts';
import { wrap } from '../dom/library.ts';
import { ELEMENT_NODE, type Elements } from '../dom/types.ts';
import { toArray } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import type { Use } from './types.ts';

/** The node, and for a `-start` attribute all its siblings up to the matching `-end`. */
export function nodesInRange(first: Node, [start, end]: NonNullable<Use['range']>): Elements {
  const has = (node: Node, name: string): number =>
    Number(node.nodeType === ELEMENT_NODE && (node as Element).hasAttribute(name));
  if (!has(first, start)) return wrap(first);
  const nodes: Node[] = [];
  let open = 0;
  for (let node: Node | null = first; node; node = node.nextSibling) {
    nodes.push(node);
    open += has(node, start) - has(node, end);
    if (open <= 0) return wrap(nodes);
  }
  throw codedError(
    '$compile:uterdir',
    `'${start}' has no '${end}': ${startTagOf(first)}`,
    DEV && `Put '${end}' on a later sibling.`,
  );
}

/** Puts `replacement` where the `old` nodes are: in the DOM, and in `roots` if they are among those. */
export function replaceNodes(old: Node[], replacement: Node, roots?: Elements<Node>): void {
  const [first] = old;
  const index = roots ? toArray(roots).indexOf(first) : -1;
  if (index >= 0) Array.prototype.splice.call(roots, index, old.length, replacement);
  // jQuery 2 remembers the node as well.
  if (index >= 0 && Reflect.get(roots!, 'context') === first) Reflect.set(roots!, 'context', replacement);
  first.parentNode?.replaceChild(replacement, first);

  const fragment = document.createDocumentFragment();
  fragment.append(...old);
  if (wrap.hasData(first)) {
    // The first node lives on as its replacement, so it is not told that it was destroyed.
    wrap.data(replacement, wrap.data(first) as string);
    wrap(first).off('$destroy');
  }
  wrap.cleanData(fragment.querySelectorAll('*'));
}
