// The guard itself. Nothing is taken out of the parsed tree: a new text is written from it, of listed names and escaped
// values only. Every `<` in that text opens a listed tag, so no later parse, in any context, finds other markup in it.
import { DROPPED_WITH_CONTENT, type AllowLists } from './allow-lists.ts';
import { escapeHtml } from './escape.ts';
import { rejectClobberedForms, type TreeReader } from './read.ts';
import type { AttributeCheck } from './url-rule.ts';

export interface Rules extends AllowLists {
  isSafe: AttributeCheck;
}

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

export const writeText = (text: string): string =>
  escapeHtml(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

function writeStartTag(element: Element, tag: string, read: TreeReader, { attributes, isSafe }: Rules): string {
  let html = `<${tag}`;
  const names = read.attributeNames(element);
  for (let index = 0; index < names.length; index++) {
    const name = names[index].toLowerCase();
    if (!attributes.has(name)) continue;
    const value = read.attribute(element, names[index]);
    if (isSafe(element, tag, name, value)) html += ` ${names[index]}="${writeText(value)}"`;
  }
  return `${html}>`;
}

/** Writes what the rules allow of the root's content. An element that they do not allow leaves its own content. */
export function writeAllowed(root: Element, read: TreeReader, rules: Rules): string {
  let html = '';
  let areFormsChecked = false;
  let isStartOfPre = false;
  /** For each element that we are inside: its end tag, and the node that follows it. */
  const ancestors: { endTag: string; next: Node | null }[] = [];

  for (let node = read.firstChild(root); node || ancestors.length;) {
    if (!node) {
      const { endTag, next } = ancestors.pop()!;
      html += endTag;
      if (endTag) isStartOfPre = false;
      node = next;
      continue;
    }

    const type = read.nodeType(node);
    const tag = type === ELEMENT_NODE ? read.nodeName(node).toLowerCase() : '';
    const isAllowed = tag !== '' && rules.elements.has(tag);
    if (type === TEXT_NODE) {
      // Each parse eats one such line break, so keeping them would make the output change when sanitized again.
      const text: string = isStartOfPre ? (node as Text).data.replace(/^[\r\n]+/, '') : (node as Text).data;
      html += writeText(text);
      if (text) isStartOfPre = false;
    } else if (isAllowed) {
      html += writeStartTag(node as Element, tag, read, rules);
      isStartOfPre = tag === 'pre';
    }
    if (tag === 'form' && !areFormsChecked) {
      rejectClobberedForms(root);
      areFormsChecked = true;
    }

    const next = read.nextSibling(node);
    const isEntered = isAllowed || (tag !== '' && !DROPPED_WITH_CONTENT.includes(tag));
    if (isEntered) ancestors.push({ endTag: isAllowed && !rules.voidElements.has(tag) ? `</${tag}>` : '', next });
    node = isEntered ? read.firstChild(node) : next;
  }
  return html;
}
