// Finds a page's elements with a real parser, and edits them in place so that all the rest stays byte for byte.
import { type DefaultTreeAdapterTypes, parse } from 'parse5';

export type Element = DefaultTreeAdapterTypes.Element;

interface Span {
  startOffset: number;
  endOffset: number;
}

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

export const quoted = (value: string): string => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export class Markup {
  readonly #source: string;
  /** A later edit of the same span takes the earlier one's place. */
  readonly #edits = new Map<Span, string>();
  /** In the order of the source. */
  readonly elements: Element[] = [];

  constructor(source: string) {
    this.#source = source;
    const pending = parse(source, { sourceCodeLocationInfo: true }).childNodes.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!('tagName' in node)) continue;
      if (node.sourceCodeLocation) this.elements.push(node);
      for (const child of node.childNodes.toReversed()) pending.push(child);
    }
  }

  /** Without a value, removes the attribute. */
  setAttribute(element: Element, name: string, value?: string): void {
    const text = value === undefined ? '' : `${name}=${quoted(value)}`;
    const span = element.sourceCodeLocation?.attrs?.[name];
    if (span) this.#edits.set(span, text);
    else if (text) this.#insert(this.#startOf(element) + `<${element.tagName}`.length, ` ${text}`);
  }

  /** `change` gets the attribute as it is written, with its name and quotes. */
  changeAttribute(element: Element, name: string, change: (written: string) => string): void {
    this.#change(element.sourceCodeLocation?.attrs?.[name], change);
  }

  /** For a script. Tells whether the text has changed. */
  changeText(element: Element, change: (text: string) => string): boolean {
    return this.#change(element.childNodes[0]?.sourceCodeLocation, change);
  }

  insertBefore(element: Element, text: string): void {
    this.#insert(this.#startOf(element), text);
  }

  toString(): string {
    let result = '';
    let offset = 0;
    for (const [span, text] of [...this.#edits].toSorted(([a], [b]) => a.startOffset - b.startOffset)) {
      // The parser copies an element that was left open, and both copies have the one place.
      if (span.startOffset < offset) continue;
      result += this.#source.slice(offset, span.startOffset) + text;
      offset = span.endOffset;
    }
    return result + this.#source.slice(offset);
  }

  #startOf(element: Element): number {
    return element.sourceCodeLocation?.startOffset ?? 0;
  }

  #insert(offset: number, text: string): void {
    this.#edits.set({ startOffset: offset, endOffset: offset }, text);
  }

  #change(span: Span | null | undefined, change: (text: string) => string): boolean {
    if (!span) return false;
    const before = this.#source.slice(span.startOffset, span.endOffset);
    const after = change(before);
    if (after !== before) this.#edits.set(span, after);
    return after !== before;
  }
}
