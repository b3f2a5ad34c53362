import { ELEMENT_NODE } from './types.ts';

/** Attributes whose presence is their value, each with the property that reflects it. */
export const BOOLEAN_ATTRIBUTES = new Map(
  ['multiple', 'selected', 'checked', 'disabled', 'readOnly', 'required', 'open'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

const CONTROLS = ['input', 'select', 'option', 'textarea', 'button', 'form', 'details'];

export const tagNameOf = (node: Node): string => node.nodeName?.toLowerCase();

/** The property behind a boolean attribute, on the elements where it is one. */
export function booleanPropertyOf(node: Node, attribute: string): string | undefined {
  const property = BOOLEAN_ATTRIBUTES.get(attribute.toLowerCase());
  return property && CONTROLS.includes(tagNameOf(node)) ? property : undefined;
}

const hasAttributes = (node: Element): boolean =>
  Boolean(node.getAttribute) && (node.nodeType ?? ELEMENT_NODE) === ELEMENT_NODE;

export function readAttribute(element: Element, name: string): string | undefined {
  const value = hasAttributes(element) ? element.getAttribute(name) : null;
  if (value === null) return undefined;
  return BOOLEAN_ATTRIBUTES.has(name.toLowerCase()) ? name.toLowerCase() : value;
}

export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (!hasAttributes(element)) return;
  const isBoolean = BOOLEAN_ATTRIBUTES.has(name.toLowerCase());
  if (value === null || (value === false && isBoolean)) element.removeAttribute(name);
  else element.setAttribute(name, isBoolean ? name.toLowerCase() : (value as string));
}
