import { sanitizeError } from './errors.ts';

/** Reads an untrusted tree. A form's fields shadow its members, so each is fetched once from the DOM's prototypes. */
export interface TreeReader {
  nodeType(node: Node): number;
  nodeName(node: Node): string;
  firstChild(node: Node): Node | null;
  nextSibling(node: Node): Node | null;
  attributeNames(element: Element): string[];
  attribute(element: Element, name: string): string;
}

function getterOf<Key extends keyof Node>(sample: object, key: Key): (node: Node) => Node[Key] {
  const get = Object.getOwnPropertyDescriptor(sample, key)?.get;
  return get ? (node) => get.call(node) : getterOf(Object.getPrototypeOf(sample), key);
}

/** Takes the prototypes from an element, since a page may have a global `Node` or `Element` of its own. */
export function createTreeReader(sample: Element): TreeReader {
  const { getAttributeNames, getAttribute } = sample;
  return {
    nodeType: getterOf(sample, 'nodeType'),
    nodeName: getterOf(sample, 'nodeName'),
    firstChild: getterOf(sample, 'firstChild'),
    nextSibling: getterOf(sample, 'nextSibling'),
    // By name: making a node for every attribute takes quadratic time.
    attributeNames: (element) => getAttributeNames.call(element),
    attribute: (element, name) => getAttribute.call(element, name) ?? '',
  };
}

const FIELDS = 'button, fieldset, img, input, object, output, select, textarea';

/** Markup whose fields would hide the links between nodes is refused outright, as it is by AngularJS. */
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
