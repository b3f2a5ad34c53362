// Reads the page's nodes, and leaves nothing on them.

interface DataAccess {
  hasData(node: Node): boolean;
  data(node: Node): Record<string, unknown> | undefined;
}

export const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

/** Steps out of a shadow root, too. */
export const parentOf = (node: Node): Node | null =>
  node.parentNode ?? (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? ((node as ShadowRoot).host ?? null) : null);

export function dataOf(node: Node): Record<string, unknown> {
  const library = angular.element as unknown as DataAccess;
  return (library.hasData(node) && library.data(node)) || {};
}

/** The elements under a node, in document order, with those in open shadow roots. */
export function elementsUnder(top: Node, found: Element[] = []): Element[] {
  const { shadowRoot } = top as Element;
  if (shadowRoot) elementsUnder(shadowRoot, found);
  const walker = document.createTreeWalker(top, 1 /* elements */);
  while (walker.nextNode()) {
    const element = walker.currentNode as Element;
    found.push(element);
    if (element.shadowRoot) elementsUnder(element.shadowRoot, found);
  }
  return found;
}

/** `data-ng-model` is `ngModel`. */
export const normalize = (name: string): string =>
  name.replace(/^(?:x|data)[:_-]/, '').replace(/[:_-]+(.)/g, (_, letter: string) => letter.toUpperCase());

export const attributesOf = (element: Element): Attr[] => Array.prototype.slice.call(element.attributes);

/** An attribute's text, however its name is spelled. */
export const attributeOf = (element: Element, name: string): string | undefined =>
  attributesOf(element).find((attribute) => normalize(attribute.name) === name)?.value;

export function tagOf(element: Element): string {
  const id = element.getAttribute('id');
  return `<${element.localName}${id ? `#${id}` : ''}>`;
}
