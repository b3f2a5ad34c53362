// Chromium copies a text node each time it adds to it. It adds wherever a tag that it ignores splits the text, and
// wherever text stands directly in a table, since all of that is moved to one place before the table.
import { CELL_LEVEL, kindOf } from './kinds.ts';
import type { OpenStack } from './stack.ts';
import { hasAt, type Tag } from './tags.ts';

const CHARACTERS_PER_STEP = 64;
const MAY_BE_IGNORED = ['body', 'form', 'frame', 'frameset', 'head', 'html'];

/** Returns a function that gives the steps for the text from `start` to the markup at `end`, which may be a tag. */
export function createTextMeter(html: string, stack: OpenStack): (start: number, end: number, tag?: Tag) => number {
  let joined = 0;
  let moved = 0;

  const makesNode = ({ name, isEnd }: Tag): boolean =>
    !isEnd && !MAY_BE_IGNORED.includes(name) && (!kindOf(name).table || name === 'table' || stack.tablePart >= 0);

  return (start, end, tag) => {
    let copied = 0;
    if (end > start) {
      const level = stack.top?.kind.table?.[0] ?? CELL_LEVEL;
      const isMoved = level < CELL_LEVEL && /[^\t\n\f\r ]/.test(html.slice(start, end));
      copied = isMoved ? (moved += end - start) : (joined += end - start);
    }
    if (joined && (tag ? makesNode(tag) : hasAt(html, '<!--', end))) joined = 0;
    return copied / CHARACTERS_PER_STEP;
  };
}
