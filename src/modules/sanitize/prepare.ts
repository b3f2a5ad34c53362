import { DROPPED_WITH_CONTENT, type AllowLists } from './allow-lists.ts';
import { sanitizeError } from './errors.ts';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const FIELDS = 'button, fieldset, img, input, object, output, select, textarea';

/** The name that each stand-in is written with. */
const realNames = new WeakMap<Element, string>();

export const tagNameOf = (element: Element): string => realNames.get(element) ?? element.nodeName.toLowerCase();

/** Reads a member that a form's fields might shadow. */
const member = <Key extends keyof Element>(node: Node, key: Key): Element[Key] =>
  Reflect.get(window.Element.prototype, key, node);

/** Markup whose fields would hide the links between nodes is refused outright. */
export function rejectClobberedForms(root: Element): void {
  for (const name of ['parentNode', 'nextSibling']) {
    if (!root.querySelector(`form :is(${FIELDS}):is([name=${name}], [id=${name}])`)) continue;
    throw sanitizeError(
      'elclob',
      DEV ? "A field named '{0}' hides that member of its form, so the HTML was refused. Rename the field." : '{0}',
      name,
    );
  }
}

/**
 * Two kinds of element are copied as a span, which is written under the original name:
 * - Forms. Fields shadow their members, and in Chromium each form that is read slows every later change to the tree.
 * - SVG and unknown elements. DOMPurify deletes those that it finds in the wrong namespace, such as a bare `<circle>`
 *   meant for `<svg ng-bind-html>`, but our lists go by name alone and the output is text.
 */
const needsStandIn = (element: Node, name: string): boolean =>
  name === 'form' || member(element, 'namespaceURI') !== HTML_NAMESPACE || element instanceof window.HTMLUnknownElement;

function copyElement(element: Node, name: string, { attributes }: AllowLists): Element {
  const copy = member(element, 'ownerDocument').createElement(needsStandIn(element, name) ? 'span' : name);
  realNames.set(copy, name);
  // By name: making a node for every attribute takes quadratic time.
  for (const key of member(element, 'getAttributeNames').call(element)) {
    if (!attributes.has(key.toLowerCase())) continue;
    const attribute = member(element, 'getAttributeNode').call(element, key);
    if (attribute) copy.setAttributeNode(attribute.cloneNode() as Attr);
  }
  return copy;
}

/**
 * Copies a tree's text, and the elements and attributes whose names are allowed. Each node is visited once, whereas
 * taking the others out of a tree costs the size of the subtree, or of the attribute list, every time.
 */
export function copyAllowed(root: Element, lists: AllowLists): Element {
  const result = root.ownerDocument.createElement('body');
  /** Nodes yet to be copied, the next one last. */
  const pending: [node: Node | null, parent: Element][] = [[root.firstChild, result]];

  while (pending.length) {
    const [node, parent] = pending.pop()!;
    if (!node) continue;
    pending.push([member(node, 'nextSibling'), parent]);
    const type = member(node, 'nodeType');
    if (type === root.TEXT_NODE) parent.append((node as Text).data);
    if (type !== root.ELEMENT_NODE) continue;

    const name = member(node, 'nodeName').toLowerCase();
    const copy = lists.elements.has(name) ? parent.appendChild(copyElement(node, name, lists)) : undefined;
    if (copy || !DROPPED_WITH_CONTENT.includes(name)) pending.push([member(node, 'firstChild'), copy ?? parent]);
  }
  return result;
}
