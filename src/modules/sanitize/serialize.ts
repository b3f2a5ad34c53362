import { escapeHtml } from './escape.ts';
import { tagNameOf } from './prepare.ts';

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

const write = (text: string): string => escapeHtml(text.replace(/\r\n?/g, '\n'));

function writeText({ data, parentNode, previousSibling }: Text): string {
  // Each parse eats one such line break, so keeping them would make the output change when sanitized again.
  const opensPre = !previousSibling && parentNode?.nodeName === 'PRE';
  return write(opensPre ? data.replace(/^[\r\n]+/, '') : data);
}

function writeStartTag(name: string, element: Element): string {
  let tag = `<${name}`;
  for (const attribute of element.attributes) tag += ` ${attribute.name}="${write(attribute.value)}"`;
  return `${tag}>`;
}

/**
 * Writes a filtered tree's content. Unlike `innerHTML`, this escapes all text and values wherever they stand. Every
 * `<` in the result therefore opens an allowed tag, and no later parse, in any context, can find other markup in it.
 */
export function serialize(root: Element, voidElements: ReadonlySet<string>): string {
  let html = '';
  /** Nodes and end tags yet to be written, the next one last. */
  const pending: (Node | string)[] = Array.from(root.childNodes).reverse();

  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'string') {
      html += next;
    } else if (next.nodeType === TEXT_NODE) {
      html += writeText(next as Text);
    } else if (next.nodeType === ELEMENT_NODE) {
      const name = tagNameOf(next as Element);
      html += writeStartTag(name, next as Element);
      if (!voidElements.has(name)) pending.push(`</${name}>`);
      for (const child of Array.from(next.childNodes).reverse()) pending.push(child);
    }
  }
  return html;
}
