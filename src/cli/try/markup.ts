// Finds a page's elements with a real parser, and edits them in place so that all the rest stays byte for byte.
import { parse } from 'parse5';

export type Element = import('parse5').DefaultTreeAdapterTypes.Element;
export type ChildNode = import('parse5').DefaultTreeAdapterTypes.ChildNode;
export type Span = { startOffset: number; endOffset: number };

export const attribute = (element: Element, name: string) => element.attrs.find((each) => each.name === name)?.value;

export const quoted = (value: string) => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export class Markup {
  #source;
  #edits: (Span & { text: string })[] = [];
  /** In the order of the source. */
  elements: Element[] = [];

  constructor(source: string) {
    this.#source = source;
    const pending: ChildNode[] = parse(source, { sourceCodeLocationInfo: true }).childNodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!('tagName' in node)) continue;
      if (node.sourceCodeLocation) this.elements.push(node);
      for (const child of node.childNodes.toReversed()) pending.push(child);
    }
  }

  /** Changes an attribute that the element has. Without a value, removes it. */
  setAttribute(element: Element, name: string, value?: string) {
    const span = element.sourceCodeLocation?.attrs?.[name];
    if (span) this.#edits.push({ ...span, text: value === undefined ? '' : `${name}=${quoted(value)}` });
  }

  /** @param element A script. */
  changeText(element: Element, change: (text: string) => string) {
    const span = element.childNodes[0]?.sourceCodeLocation;
    if (span) this.#edits.push({ ...span, text: change(this.#source.slice(span.startOffset, span.endOffset)) });
  }

  insertBefore(element: Element, text: string) {
    const offset = element.sourceCodeLocation?.startOffset ?? 0;
    this.#edits.push({ startOffset: offset, endOffset: offset, text });
  }

  toString() {
    let result = '';
    let offset = 0;
    for (const edit of this.#edits.toSorted((a, b) => a.startOffset - b.startOffset)) {
      result += this.#source.slice(offset, edit.startOffset) + edit.text;
      offset = edit.endOffset;
    }
    return result + this.#source.slice(offset);
  }
}
