// Puts a directive's template into, or in place of, its element.
import { asTemplate, parseMarkup } from '../dom/html.ts';
import { jqLite } from '../dom/jqlite.ts';
import { release, setTrustedContent, wrap } from '../dom/library.ts';
import { COMMENT_NODE, ELEMENT_NODE, TEXT_NODE, type Elements } from '../dom/types.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import { hasOwn } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import type { Attributes } from './attributes.ts';
import type { Directive } from './types.ts';

/** Libraries write their templates with `{{ }}`, whatever symbols the app has chosen. */
export function withAppSymbols(template: string, interpolate: Interpolate): string {
  const [start, end] = [interpolate.startSymbol(), interpolate.endSymbol()];
  if (!isString(template) || (start === '{{' && end === '}}')) return template;
  return template.replace(/\{\{|\}\}/g, (symbol) => (symbol === '{{' ? start : end));
}

interface Parsed {
  template: string;
  /** The same text parses differently inside a table, a select or an SVG. */
  parent: string;
  content: Element;
}

const lastParsed = new WeakMap<Directive, Parsed>();
let inertDocument: Document | undefined;

/** Parses a directive's template once, and clones it for later uses. */
export function fillWithTemplate(element: Elements, template: string, definition: Directive): void {
  if (template === undefined) return;
  const node = element[0];
  // jQuery also runs the template's scripts, and a form inside a form parses as nothing.
  if (
    wrap !== jqLite ||
    element.length > 1 ||
    node.nodeType !== ELEMENT_NODE ||
    !isString(template) ||
    /<form/i.test(template)
  ) {
    return setTrustedContent(element, template ?? '');
  }
  const parent = `${node.namespaceURI} ${node.localName}`;
  const known = lastParsed.get(definition);
  if (known?.template === template && known.parent === parent && node.localName !== 'template') {
    release(node, false);
    node.replaceChildren(...Array.from(known.content.childNodes, (child) => document.importNode(child, true)));
    return;
  }
  setTrustedContent(element, template);
  // In a document of its own, the copy loads no images and plays no sound.
  inertDocument ??= document.implementation.createHTMLDocument('');
  lastParsed.set(definition, { template, parent, content: inertDocument.importNode(node, true) });
}

/** The one element of a replacing template. */
export function parseRoot(template: string, { name, templateNamespace }: Directive): Element {
  const nodes = parseMarkup(asTemplate((template ?? '').trim()), templateNamespace?.toLowerCase()).filter(
    (node) => node.nodeType !== COMMENT_NODE && (node.nodeType !== TEXT_NODE || node.nodeValue!.trim()),
  );
  if (nodes.length === 1 && nodes[0].nodeType === ELEMENT_NODE) return nodes[0] as Element;
  throw codedError(
    '$compile:tplrt',
    `The template of '${name}' needs exactly one root element`,
    DEV && 'Wrap it in one, or drop replace: true.',
  );
}

/** Gives the root of a replacing template the attributes of the element that it replaces. */
export function mergeAttributes(attrs: Attributes, ofTemplate: Attributes): void {
  const namesIn = (source: Attributes): string[] => Object.keys(source).filter((key) => key[0] !== '$');
  for (const key of namesIn(attrs)) {
    const [own, other] = [attrs[key], hasOwn(ofTemplate, key) && ofTemplate[key]];
    const joined = !other || other === own ? own : own?.length ? own + (key === 'style' ? ';' : ' ') + other : other;
    attrs.$set(key, joined, true, hasOwn(ofTemplate.$attr, key) ? ofTemplate.$attr[key] : undefined);
  }
  for (const key of namesIn(ofTemplate)) {
    if (hasOwn(attrs, key)) continue;
    attrs[key] = ofTemplate[key];
    attrs.$attr[key] = ofTemplate.$attr[key];
  }
}
