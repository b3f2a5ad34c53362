// Puts nodes and markup into the page, as the library in use would.
import { toArray } from '../util/collections.ts';
import { asTemplate, setInnerHtml } from './html.ts';
import { jqLite } from './jqlite.ts';
import { canBypass, wrap } from './library.ts';
import { insert, insertAfter, isForm, isHtml } from './tree.ts';
import { ELEMENT_NODE, type Elements } from './types.ts';

/** jQuery's `after` also runs the scripts among the nodes, and copies them for each further anchor. */
export function placeAfter(anchor: Node | Elements<Node>, nodes: Elements<Node>): void {
  const previous = 'nodeType' in anchor ? anchor : anchor.length === 1 && anchor[0];
  if (previous && canBypass('after') && (wrap === jqLite || !holdsScript(nodes))) insertAfter(previous, nodes);
  else wrap(anchor).after(nodes);
}

/** jQuery's `append` runs scripts too, and puts a table's rows into its body. */
export function placeInside(parent: Elements, nodes: Elements<Node>): void {
  const node = parent[0];
  const isPlain = wrap === jqLite || (node?.localName !== 'table' && !holdsScript(nodes));
  if (isPlain && parent.length === 1 && node.nodeType === ELEMENT_NODE && canBypass('append'))
    insert(node, null, nodes);
  else parent.append(nodes);
}

/** `element.parent()` for one node. Wrapping a form in the usual way would search its fields. */
export function wrapParent(element: Elements): Elements {
  const parent = element.length === 1 ? element[0].parentNode : null;
  return parent && isForm(parent) ? Object.assign(wrap(), { 0: parent, length: 1 }) : element.parent();
}

function holdsScript(nodes: ArrayLike<Node>): boolean {
  for (let index = 0; index < nodes.length; index++) {
    const element = nodes[index] as Element;
    if (element.nodeType !== ELEMENT_NODE) continue;
    if (element.localName === 'script' || (element.firstChild && element.querySelector('script'))) return true;
  }
  return false;
}

/** jQuery takes a TrustedHTML from version 4, and only a string makes it run a template's scripts as it always has. */
export const takesTrustedHtml = (): boolean => wrap === jqLite || parseInt(wrap.fn!.jquery!) >= 4;

/** Replaces an element's content with a template, or with markup that `$sce` has approved. */
export function setTrustedContent(element: Elements, markup: unknown): void {
  const node = element[0];
  // jQuery parses a TrustedHTML out of its place, as ordinary HTML.
  const needsContext =
    wrap !== jqLite && node?.nodeType === ELEMENT_NODE && (!isHtml(node) || node.localName === 'textarea');
  if (needsContext && takesTrustedHtml())
    toArray(element.empty()).forEach((each) => setInnerHtml(each, asTemplate(markup)));
  else element.html(takesTrustedHtml() ? asTemplate(markup) : String(markup));
}
