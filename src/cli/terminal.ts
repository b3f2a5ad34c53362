import { stripVTControlCharacters } from 'node:util';

const LABEL_WIDTH = 9;

/** Prints labelled lines. Much of their text comes from the page, so none of it may steer the terminal. */
export class Terminal {
  #said: Set<string> = new Set();

  print(label: string, text: string): void {
    const lines = text.split(/\r?\n/).map((line) => stripVTControlCharacters(line).replace(/\p{Cc}/gu, ' '));
    console.log(label.padEnd(LABEL_WIDTH) + lines.join(`\n${' '.repeat(LABEL_WIDTH)}`));
  }

  /** For what every reload would repeat. */
  once(label: string, text: string): void {
    if (!this.#said.has(text)) this.print(label, text);
    this.#said.add(text);
  }
}
