import type { Animator } from '../../animate/animator.ts';
import type { Compile, Transclude } from '../../compiler/types.ts';
import { canMoveIntact } from '../../dom/tree.ts';
import type { Elements } from '../../dom/types.ts';
import type { Scope } from '../../scope/types.ts';
import { codedError, describe } from '../../util/errors.ts';
import type { Entries } from '../../util/iteration.ts';
import { closeBlock, nodesOfBlock } from '../block.ts';
import { stableRows } from './stable-rows.ts';
import type { RepeatSyntax } from './syntax.ts';

interface Row {
  id: unknown;
  /** Where the row was after the last update. */
  index: number;
  scope: Scope;
  clone: Elements;
  /** The closing comment. */
  last: Node;
}

export interface RepeaterOptions {
  syntax: RepeatSyntax;
  anchor: Node;
  transclude: Transclude;
  animator: Animator;
  compile: Compile;
}

/** The nodes of rows that are animating out. They keep their place, and count for nothing. */
const leaving = new WeakSet<Node>();

/** Ids compare as text, so 1 and '1' are one row. A Map is quicker with numbers, so those that spell one become it. */
const keyOf = (id: unknown): unknown => {
  if (typeof id === 'number') return id;
  const text = String(id);
  return text.length < 17 && String(+text) === text ? +text : text;
};

/** Keeps one `ng-repeat`'s rows in step with its collection, with the least work on the DOM. */
export class Repeater {
  readonly #options: RepeaterOptions;
  readonly #byKey = new Map<unknown, Row>();
  #rows: Row[] = [];

  constructor(options: RepeaterOptions) {
    this.#options = options;
  }

  update(entries: Entries, ids: unknown[]): void {
    const old = this.#rows;
    let [start, oldEnd, end] = [0, old.length, ids.length];
    while (start < oldEnd && start < end && old[start].id === ids[start]) start++;
    for (; start < oldEnd && start < end && old[oldEnd - 1].id === ids[end - 1]; end--) oldEnd--;

    const [positions, isKept] = this.#match(entries, ids, { start, oldEnd, end });
    const plan = this.#canPlanMoves() ? stableRows(positions) : undefined;
    // No move keeps selected text, so then only those rows move that 1.8.3 would.
    const endsSelection = plan?.some((stays, index) => !stays && positions[index] >= 0) && hasSelectedText();
    const isStable = endsSelection ? undefined : plan;
    for (let index = start; index < oldEnd; index++) if (!isKept[index - start]) this.#remove(old[index]);

    const rows: Row[] = [];
    let previous = this.#options.anchor;
    try {
      for (let index = 0; index < ids.length; index++) {
        const isChanged = index >= start && index < end;
        let row = old[isChanged ? positions[index - start] : index < start ? index : index - end + oldEnd];
        if (row) {
          const mustMove = isStable ? isChanged && !isStable[index - start] : !follows(row, previous);
          if (mustMove) this.#options.animator.move(nodesOfBlock(row.clone), previous);
          this.#publish(row, entries, index, old.length);
        } else {
          row = this.#create(ids[index], previous, entries, index);
        }
        previous = row.last;
        rows.push(row);
      }
    } finally {
      // If linking threw, the rows that it did not reach are still in the page, after those that it did.
      const reached = rows.length < ids.length && new Set(rows);
      this.#rows = reached ? [...rows, ...[...this.#byKey.values()].filter((row) => !reached.has(row))] : rows;
      if (reached) this.#rows.forEach((row, index) => (row.index = index));
    }
  }

  /** For each item between the unchanged head and tail, the index of its old row or -1; and which old rows are kept. */
  #match(
    { values }: Entries,
    ids: unknown[],
    { start, oldEnd, end }: Record<'start' | 'oldEnd' | 'end', number>,
  ): [number[], Uint8Array] {
    const positions: number[] = [];
    const isKept = new Uint8Array(oldEnd - start);
    const fresh = new Set<unknown>();
    for (let index = start; index < end; index++) {
      const key = keyOf(ids[index]);
      const hasStayed = index < oldEnd && this.#rows[index].id === ids[index];
      const position = hasStayed ? index : (this.#byKey.get(key)?.index ?? -1);
      const isTaken =
        position < 0
          ? fresh.size === fresh.add(key).size
          : position < start || position >= oldEnd || isKept[position - start]++;
      if (isTaken) {
        throw codedError(
          'ngRepeat:dupes',
          `Two items of '${this.#options.syntax.text}' have the key ${String(key)}: ${describe(values[index])}`,
          DEV && "Use 'track by' with something unique, such as item.id or $index.",
        );
      }
      positions.push(position);
    }
    return [positions, isKept];
  }

  /** Moves can be chosen freely if no one sees them, and if no drag-and-drop library has reordered the rows itself. */
  #canPlanMoves(): boolean {
    let previous = this.#options.anchor;
    if (!this.#options.animator.canSkip('move') || !canMoveIntact()) return false;
    for (const { clone, last } of this.#rows) {
      if (previous.nextSibling !== clone[0]) return false;
      previous = last;
    }
    return true;
  }

  #remove(row: Row): void {
    const nodes = nodesOfBlock(row.clone);
    this.#byKey.delete(keyOf(row.id));
    this.#options.animator.leave(nodes);
    if (!this.#options.animator.canSkip('leave'))
      for (let index = 0; index < nodes.length; index++) leaving.add(nodes[index]);
    row.scope.$destroy();
  }

  #create(id: unknown, previous: Node, entries: Entries, index: number): Row {
    const { transclude, compile, syntax, animator } = this.#options;
    let row!: Row;
    transclude((clone, scope) => {
      row = { id, index: -1, scope, clone, last: closeBlock(clone, compile, 'ngRepeat', syntax.text) };
      animator.enter(clone, previous);
      this.#byKey.set(keyOf(id), row);
      this.#publish(row, entries, index, 0);
    });
    return row;
  }

  #publish(row: Row, { values, keys }: Entries, index: number, oldCount: number): void {
    const { valueName, keyName } = this.#options.syntax;
    const { scope } = row;
    const isLast = index === values.length - 1;
    const wasLast = row.index === oldCount - 1;
    scope[valueName] = values[index];
    if (keyName) scope[keyName] = keys ? keys[index] : index;
    if (row.index === index && isLast === wasLast) return;
    const staysInMiddle = row.index > 0 && !wasLast && index > 0 && !isLast;
    row.index = scope.$index = index;
    if (!staysInMiddle) {
      scope.$first = index === 0;
      scope.$last = isLast;
      scope.$middle = index > 0 && !isLast;
    }
    scope.$even = index % 2 === 0;
    scope.$odd = index % 2 === 1;
  }
}

const hasSelectedText = (): boolean => document.getSelection()?.type === 'Range';

function follows({ clone }: Row, previous: Node): boolean {
  let next = previous.nextSibling;
  while (next && leaving.has(next)) next = next.nextSibling;
  return next === clone[0];
}
