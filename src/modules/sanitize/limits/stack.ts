import { OpenFormatting } from './formatting.ts';
import { CELL_LEVEL, kindOf, type Kind } from './kinds.ts';

/** How many elements of one name are open. */
interface Tally {
  count: number;
}

export interface Open {
  name: string;
  tally: Tally;
  kind: Kind;
  /** Its children are SVG, so they may close themselves. */
  holdsSvg: boolean;
  /** The index of the nearest part of a table below it, or -1. */
  partBelow: number;
  formattingBelow: number;
}

/**
 * The elements that the parser may have open. Some it may have closed by a rule that we do not follow. Those are "in
 * doubt": an end tag for one says nothing about the elements inside it.
 */
export class OpenStack {
  readonly elements: Open[] = [];
  readonly formatting = new OpenFormatting();
  /** Elements below this index are in doubt. Few tags can close a part of a table, so those have their own. */
  sureFrom = 0;
  tablesSureFrom = 0;
  opaqueCount = 0;
  wallCount = 0;
  /** See `closeForm`. */
  hasStuckForm = false;
  private readonly tallies = new Map<string, Tally>();

  get top(): Open | undefined {
    const { elements } = this;
    return elements.length ? elements[elements.length - 1] : undefined;
  }

  /** The index of the innermost part of a table, or -1. */
  get tablePart(): number {
    const { top } = this;
    return top?.kind.table ? this.elements.length - 1 : (top?.partBelow ?? -1);
  }

  has(name: string): boolean {
    return Boolean(this.tallies.get(name)?.count);
  }

  push(name: string, kind: Kind, holdsSvg = false): void {
    let tally = this.tallies.get(name);
    if (!tally) this.tallies.set(name, (tally = { count: 0 }));
    const formattingBelow = this.formatting.entries.length;
    this.elements.push({ name, tally, kind, holdsSvg, partBelow: this.tablePart, formattingBelow });
    this.count(tally, kind, 1);
  }

  /** Closes the element at `index`, and those inside it. */
  popFrom(index: number): void {
    const { elements, formatting } = this;
    while (elements.length > index) {
      const { tally, kind, formattingBelow } = elements.pop()!;
      this.count(tally, kind, -1);
      if (kind.table?.[0] !== CELL_LEVEL || elements.length < this.tablesSureFrom) continue;
      while (formatting.entries.length > formattingBelow) formatting.remove(formatting.entries.length - 1);
    }
    this.sureFrom = Math.min(this.sureFrom, index);
    this.tablesSureFrom = Math.min(this.tablesSureFrom, index);
    formatting.lowerTo(index);
  }

  doubt(): void {
    this.sureFrom = this.elements.length;
    this.formatting.repeat();
  }

  doubtTables(): void {
    this.tablesSureFrom = this.elements.length;
    this.doubt();
  }

  /** From here on, anything may be SVG or HTML. */
  loseTrack(): void {
    this.push('svg', kindOf('svg'));
    this.doubtTables();
  }

  private count(tally: Tally, kind: Kind, change: 1 | -1): void {
    tally.count += change;
    if (kind.isWall) this.wallCount += change;
    if (kind.isOpaque) this.opaqueCount += change;
  }
}
