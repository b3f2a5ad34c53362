import type { Tag } from './tags.ts';

interface Entry {
  name: string;
  /** The start tag as it was written. */
  source: string;
  nodes: number;
  /** How many other elements are open around it. */
  height: number;
}

/** The parser repeats no more of one start tag than this. */
const MAX_COPIES = 3;

/**
 * The `<b>`, `<font>` and their kin whose end tag has not come. Once a block has closed over them, the parser opens
 * them all again in each later block, so a short text can stand for a vast tree.
 */
export class OpenFormatting {
  readonly entries: Entry[] = [];
  /** What the parser may have added by repeating. */
  readonly repeated = { nodes: 0, length: 0 };
  private readonly perRepeat = { nodes: 0, length: 0 };
  private readonly copies = new Map<string, number>();
  private isLoose = false;

  add({ name, attributeCount }: Tag, source: string, height: number): void {
    const entry = { name, source, nodes: 1 + attributeCount, height };
    this.entries.push(entry);
    this.count(entry, 1);
  }

  remove(index: number): void {
    const { entries } = this;
    this.count(entries[index], -1);
    if (index === entries.length - 1) entries.pop();
    else entries.splice(index, 1);
    if (!entries.length) this.isLoose = false;
  }

  /** Other elements have closed, and `height` of them are left. */
  lowerTo(height: number): void {
    const { entries } = this;
    for (let index = entries.length - 1; index >= 0 && entries[index].height > height; index--) {
      entries[index].height = height;
      this.isLoose = true;
    }
    if (this.isLoose) this.repeat();
  }

  /** Any of them may have been closed without its end tag. */
  repeat(): void {
    this.isLoose = this.entries.length > 0;
    this.repeated.nodes += this.perRepeat.nodes;
    this.repeated.length += this.perRepeat.length;
  }

  private count({ source, nodes }: Entry, change: 1 | -1): void {
    const before = this.copies.get(source) ?? 0;
    this.copies.set(source, before + change);
    if (Math.max(before, before + change) > MAX_COPIES) return;
    this.perRepeat.nodes += change * nodes;
    this.perRepeat.length += change * source.length;
  }
}
