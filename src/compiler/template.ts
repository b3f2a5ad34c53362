// Puts a directive's template into, or in place of, its element.
import { setTrustedContent } from '../dom/library-content.ts';
import { release } from '../dom/library-data.ts';
import { canBypass } from '../dom/library.ts';
import { ELEMENT_NODE, type Elements } from '../dom/types.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import { toArray } from '../util/collections.ts';
import { isString } from '../util/kinds.ts';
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
  content?: Element;
  /** A custom element changes its own content, and sees how it is made, so a template that has one is parsed anew. */
  customTags: string[];
}

const lastParsed = new WeakMap<Directive, Parsed>();
let inertDocument: Document | undefined;

/** Parses a directive's template until it proves to be in demand, and clones it from then on. */
export function fillWithTemplate(element: Elements, template: string, definition: Directive): void {
  if (template === undefined) return;
  const node = element[0];
  // jQuery runs a template's scripts, and a form inside a form parses as nothing.
  if (
    !canBypass('html') ||
    element.length > 1 ||
    node.nodeType !== ELEMENT_NODE ||
    !isString(template) ||
    /<(?:form|script)/i.test(template)
  ) {
    return setTrustedContent(element, template ?? '');
  }
  const parent = `${node.namespaceURI} ${node.localName}`;
  const known = lastParsed.get(definition);
  const isKnown = known?.template === template && known.parent === parent && node.localName !== 'template';
  if (isKnown && known.content && !known.customTags.some(isDefinedTag)) {
    release(node, false);
    node.replaceChildren(...toArray(known.content.childNodes).map((child) => document.importNode(child, true)));
    return;
  }
  setTrustedContent(element, template);
  // Most templates are used once, and so are not worth a copy.
  if (!isKnown) return void lastParsed.set(definition, { template, parent, customTags: [] });
  if (known.content) return;
  // In a document of its own, the copy loads no images and plays no sound.
  inertDocument ??= document.implementation.createHTMLDocument('');
  known.content = inertDocument.importNode(node, true);
  known.customTags = toArray(known.content.querySelectorAll('*'))
    .map((each) => each.getAttribute('is') ?? each.localName)
    .filter((tag) => tag.includes('-'));
}

const isDefinedTag = (tag: string): unknown => window.customElements?.get(tag);
