// A form looks every name up among its fields first. That may find one, and after a change it visits them all.
import type { Task } from '../util/types.ts';
import { ELEMENT_NODE, FRAGMENT_NODE, SVG_NAMESPACE } from './types.ts';

export const isForm = (node: Node): boolean =>
  (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';

export const parentOf = (node: Node): Node | null =>
  isForm(node) ? Reflect.get(plainElement(), 'parentNode', node) : node.parentNode;

/** Inserts the nodes in order. One of them may be `before` itself. */
export function insert(parent: Node, before: Node | null, nodes: ArrayLike<Node>): void {
  const { insertBefore } = isForm(parent) ? plainElement() : parent;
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

let plain: Element | undefined;

/** Has the DOM's own methods, on a page whose globals `Node` and `Element` may be missing, or the app's. */
export const plainElement = (): Element => (plain ??= document.createElement('div'));

export const isSvg = (node: Node | undefined): boolean => (node as Element | undefined)?.namespaceURI === SVG_NAMESPACE;
export const isHtml = (node: Node): boolean => (node as Element).namespaceURI === 'http://www.w3.org/1999/xhtml';

export function shadowRootOf(node: Node | undefined): ShadowRoot | undefined {
  const tree = node?.getRootNode?.();
  return tree?.nodeType === FRAGMENT_NODE && 'host' in tree ? (tree as ShadowRoot) : undefined;
}

interface Mover {
  moveBefore?(node: Node, before: Node | null): void;
}

const hasMoveBefore = (): boolean => (plainElement() as Mover).moveBefore !== undefined;

/** Whether a move leaves no trace. Firefox's keeps the focus but resets scroll positions, which only a layout would show. */
export const canMoveIntact = (): boolean => hasMoveBefore() && !('mozInnerScreenX' in window);

/** Moves nodes that are in the page to behind `previous`, without taking them out. Tells whether that could be done. */
export function moveAfter(previous: Node, nodes: ArrayLike<Node>): boolean {
  const parent = previous.parentNode;
  if (!hasMoveBefore() || parent?.nodeType !== ELEMENT_NODE || !previous.isConnected) return false;
  for (let index = 0; index < nodes.length; index++) if (nodes[index].parentNode !== parent) return false;
  for (let index = 0, last = previous; index < nodes.length; last = nodes[index++]) {
    if (nodes[index] !== last.nextSibling)
      (plainElement() as Mover).moveBefore!.call(parent, nodes[index], last.nextSibling);
  }
  return true;
}

/** For a move that is not intact: a field loses the focus when it is taken out, and gets it back here. */
export function keepingFocus(move: Task): void {
  const focused = document.activeElement as HTMLElement | null;
  move();
  if (focused !== document.activeElement && focused?.isConnected) focused.focus?.({ preventScroll: true });
}
