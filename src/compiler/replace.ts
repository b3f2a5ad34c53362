// `replace: true`. The template's one root takes the element's place, and the attributes of both meet on it.
import { asTemplate, parseMarkup } from '../dom/html.ts';
import { COMMENT_NODE, ELEMENT_NODE, TEXT_NODE } from '../dom/types.ts';
import { hasOwn } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import { setApproved, type Attributes } from './attributes.ts';
import type { Directive } from './types.ts';

export function parseRoot(template: string, { name, templateNamespace }: Directive): Element {
  const markup = isString(template) ? template.trim() : '';
  const nodes = parseMarkup(asTemplate(markup), templateNamespace?.toLowerCase());
  const isFiller = ({ nodeType, nodeValue }: Node): boolean =>
    nodeType === COMMENT_NODE || (nodeType === TEXT_NODE && !nodeValue!.trim());
  const [root, rival] = nodes.filter((node) => !isFiller(node));
  if (root?.nodeType === ELEMENT_NODE && !rival) return root as Element;
  throw codedError(
    '$compile:tplrt',
    `The template of '${name}' must have one root element: ${markup.slice(0, 60)}`,
    DEV && 'Wrap it in one element, or drop replace.',
  );
}

/** The element's value comes first. Where both have one and they differ, the two are joined. */
function joined(key: string, written: string, ofRoot: string | undefined): string {
  if (!ofRoot || ofRoot === written) return written;
  return written.length ? written + (key === 'style' ? ';' : ' ') + ofRoot : ofRoot;
}

/** `attrs`, whose element is the root by now, becomes the attributes of both. */
export function mergeAttributes(attrs: Attributes, ofRoot: Attributes): void {
  const keysOf = (source: Attributes): string[] => Object.keys(source).filter((key) => key[0] !== '$');
  for (const key of new Set([...keysOf(attrs), ...keysOf(ofRoot)])) {
    const rootValue = hasOwn(ofRoot, key) ? ofRoot[key] : undefined;
    const rootName = hasOwn(ofRoot.$attr, key) ? ofRoot.$attr[key] : undefined;
    if (hasOwn(attrs, key)) {
      setApproved(attrs, key, joined(key, attrs[key], rootValue), rootName);
    } else {
      attrs[key] = rootValue!;
      // Libraries list `$attr` to pass on what the element's author wrote, which these two would be mistaken for.
      if (key !== 'class' && key !== 'style') attrs.$attr[key] = rootName!;
    }
  }
}
