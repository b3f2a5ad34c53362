import type { AllowLists } from './allow-lists.ts';
import { sanitizeError } from './errors.ts';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const FIELDS = 'button, fieldset, img, input, object, output, select, textarea';

/** The name that each stand-in is written with. */
const realNames = new WeakMap<Element, string>();

export const tagNameOf = (element: Element): string => realNames.get(element) ?? element.nodeName.toLowerCase();

/** Reads a member that a form's fields might shadow. */
const member = <Key extends keyof Element>(element: Element, key: Key): Element[Key] =>
  Reflect.get(window.Element.prototype, key, element);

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

function replaceWithStandIn(element: Element, name: string, { elements, attributes }: AllowLists): void {
  // DOMPurify keeps a span, and unwraps an element that it does not know.
  const standIn = member(element, 'ownerDocument').createElement(elements.has(name) ? 'span' : 'gradian-refused');
  realNames.set(standIn, name);
  for (const attribute of member(element, 'attributes')) {
    if (attributes.has(attribute.name.toLowerCase())) standIn.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const child of Array.from(member(element, 'childNodes'))) standIn.append(child);
  member(element, 'replaceWith').call(element, standIn);
}

const isForeign = (element: Element): boolean =>
  element.namespaceURI !== HTML_NAMESPACE || element instanceof window.HTMLUnknownElement;

/**
 * Swaps two kinds of element for plain ones, which are written under the original name:
 * - Forms. Fields shadow their members, and in Chromium each form that is read slows every later change to the tree.
 * - Allowed SVG and unknown elements. DOMPurify deletes those that it finds in the wrong namespace, such as a bare
 *   `<circle>` meant for `<svg ng-bind-html>`, but our lists go by name alone and the output is text.
 */
export function insertStandIns(root: Element, lists: AllowLists): void {
  for (const element of root.querySelectorAll('*')) {
    const name = member(element, 'nodeName').toLowerCase();
    if (name === 'form' || (lists.elements.has(name) && isForeign(element))) replaceWithStandIn(element, name, lists);
    // Its content is never written, and may hold more forms.
    else if (element instanceof window.HTMLTemplateElement) element.content.replaceChildren();
  }
}
