// Finds a page's elements with a real parser, and edits them in place so that all the rest stays byte for byte.
import { parse } from 'parse5';

/** @typedef {import('parse5').DefaultTreeAdapterTypes.Element} Element */
/** @typedef {import('parse5').DefaultTreeAdapterTypes.ChildNode} ChildNode */
/** @typedef {{ startOffset: number, endOffset: number }} Span */

/**
 * @param {Element} element
 * @param {string} name
 */
export const attribute = (element, name) => element.attrs.find((each) => each.name === name)?.value;

/** @param {string} value */
export const quoted = (value) => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export class Markup {
  #source;
  /** @type {(Span & { text: string })[]} */
  #edits = [];
  /** @type {Element[]} In the order of the source. */
  elements = [];

  /** @param {string} source */
  constructor(source) {
    this.#source = source;
    /** @type {ChildNode[]} */
    const pending = parse(source, { sourceCodeLocationInfo: true }).childNodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!('tagName' in node)) continue;
      if (node.sourceCodeLocation) this.elements.push(node);
      for (const child of node.childNodes.toReversed()) pending.push(child);
    }
  }

  /**
   * Changes an attribute that the element has. Without a value, removes it.
   * @param {Element} element
   * @param {string} name
   * @param {string} [value]
   */
  setAttribute(element, name, value) {
    const span = element.sourceCodeLocation?.attrs?.[name];
    if (span) this.#edits.push({ ...span, text: value === undefined ? '' : `${name}=${quoted(value)}` });
  }

  /**
   * @param {Element} element A script.
   * @param {(text: string) => string} change
   */
  changeText(element, change) {
    const span = element.childNodes[0]?.sourceCodeLocation;
    if (span) this.#edits.push({ ...span, text: change(this.#source.slice(span.startOffset, span.endOffset)) });
  }

  /**
   * @param {Element} element
   * @param {string} text
   */
  insertBefore(element, text) {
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
