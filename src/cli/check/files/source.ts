import { readFileSync, statSync } from 'node:fs';
import { decodePiece, readText } from '../../encoding.ts';

/** Past this, a file is not even searched for names. */
const MAX_READ_BYTES = 100_000_000;

/** A stretch of a file. */
export interface Place {
  source: Source;
  offset: number;
  length: number;
}

/** A file's text, with `\n` for every line ending. */
export class Source {
  /** From the checked folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  place(offset: number, length = 1): Place {
    return { source: this, offset, length };
  }

  /** Both count from 1. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = this.#starts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  lineAt(offset: number): string {
    const { line } = this.positionOf(offset);
    return this.text.slice(this.#starts[line - 1], (this.#starts[line] ?? Infinity) - 1);
  }

  get #starts(): number[] {
    return (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }
}

/** A file that is neither marked nor valid UTF-8 is taken for Windows-1252, as browsers take it. */
export function decodeFile(file: string, { isHtml } = { isHtml: false }): string {
  const { size } = statSync(file);
  if (size > MAX_READ_BYTES) throw new Error(`it is larger than ${MAX_READ_BYTES / 1e6} MB`);
  const { source, charset = 'windows-1252' } = readText(readFileSync(file), { isHtml });
  try {
    return decodePiece(source, charset);
  } catch {
    // Node lacks a few of the encodings that a page may declare. Names are ASCII in all of them.
    return source;
  }
}
