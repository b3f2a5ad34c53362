// Follows how tags open and close elements, far enough that sloppy mail is not taken for deep nesting. It errs on one
// side only: where the standard's rule is beyond it, an element stays open.
import { CELL_LEVEL, kindOf, type Kind } from './kinds.ts';
import type { Open, OpenStack } from './stack.ts';
import type { Tag } from './tags.ts';

/** How far a tag looks for the element that it closes. This keeps our own time linear. */
const REACH = 24;

/** The parser gives up on a formatting element that has eight blocks inside it. */
const MAX_MISNESTED = 6;

const HEADING = /^h[2-6]$/;
const RUBY_PART = /^r(?:[bpt]|tc)$/;
const LISTS = new Map([
  ['li', ['ul', 'ol']],
  ['dd', ['dl']],
  ['dt', ['dl']],
]);

/** Any heading's end tag closes any other. */
const nameOf = ({ name }: Tag): string => (name.length === 2 && HEADING.test(name) ? 'h1' : name);

const never = (): boolean => false;
const isBlock = ({ kind }: Open): boolean => kind.isBlock;
const shieldsItem = ({ kind, name }: Open): boolean => kind.isBlock && name !== 'div' && name !== 'p';

/** Closes the nearest element of that name. `mayShield` tells of an element that the tag might not reach past. */
function close(stack: OpenStack, name: string, mayShield: (open: Open) => boolean): void {
  const { elements } = stack;
  if (stack.top?.name === name) return stack.popFrom(elements.length - 1);
  if (!stack.has(name)) return;

  const floor = stack.opaqueCount ? Infinity : Math.max(stack.sureFrom, elements.length - REACH);
  for (let index = elements.length - 1; index >= floor; index--) {
    const open = elements[index];
    if (open.name === name) return stack.popFrom(index);
    if (open.kind.table || (LISTS.get(name)?.includes(open.name) && (name === 'li' || mayShield(open)))) return;
    if (open.kind.isWall || mayShield(open)) break;
  }
  stack.doubt();
}

function closeFormatting(stack: OpenStack, name: string): void {
  const { elements, formatting } = stack;
  const last = formatting.entries.length - 1;
  let index = last;
  while (index >= 0 && index > last - REACH && formatting.entries[index].name !== name) index--;
  if (index < 0) return;

  const { name: found, height } = formatting.entries[index];
  if (found !== name || elements.length - height > MAX_MISNESTED) return stack.doubt();
  if (height < elements.length) {
    const isReached = elements.slice(height).every(({ kind }) => !kind.table && !kind.isWall && !kind.isOpaque);
    stack.doubt();
    if (!isReached) return;
  } else if (index < last) {
    formatting.repeat();
  }
  formatting.remove(index);
}

/** Whether the table part at `index` is surely open, with nothing inside it that changes what closing it does. */
const isSurePart = (stack: OpenStack, index: number): boolean =>
  index >= stack.tablesSureFrom && !stack.opaqueCount && !stack.wallCount;

function closeTablePart(stack: OpenStack, name: string): void {
  for (let index = stack.tablePart; index >= 0; index = stack.elements[index].partBelow) {
    if (!isSurePart(stack, index)) {
      stack.doubtTables();
      if (stack.top!.name === name) stack.popFrom(stack.elements.length - 1);
      return;
    }
    if (stack.elements[index].name === name) return stack.popFrom(index);
    if (stack.elements[index].name === 'table') return;
  }
}

const levelAt = (stack: OpenStack, index: number): number => stack.elements[index].kind.table![0];

function openTablePart(stack: OpenStack, name: string, kind: Kind, parentLevel: number): void {
  let parent = stack.tablePart;
  if (name === 'table') {
    if (parent >= 0 && (levelAt(stack, parent) < CELL_LEVEL || !isSurePart(stack, parent))) {
      // Outside a cell, one table ends another.
      if (isSurePart(stack, parent)) closeTablePart(stack, name);
      else stack.doubtTables();
    }
    return stack.push(name, kind);
  }
  if (parent < 0) return;

  while (parent >= 0 && isSurePart(stack, parent) && levelAt(stack, parent) > parentLevel) {
    parent = stack.elements[parent].partBelow;
  }
  if (!isSurePart(stack, parent)) {
    if (!kind.isLeaf) stack.push(name, kind);
    return stack.doubtTables();
  }
  const level = levelAt(stack, parent);
  if (parent + 1 < stack.elements.length) stack.popFrom(parent + 1);
  // Formatting that stood directly in the table has been closed.
  else stack.formatting.lowerTo(parent);
  if (level < 2 && parentLevel >= 2) stack.push('tbody', kindOf('tbody'));
  if (level < 3 && parentLevel >= 3) stack.push('tr', kindOf('tr'));
  if (!kind.isLeaf) stack.push(name, kind);
}

/** Closes what HTML lets an author leave open before this tag. */
function closeImplied(stack: OpenStack, name: string, kind: Kind): void {
  if (name === 'a' || name === 'nobr') return closeFormatting(stack, name);
  if (name === 'li') close(stack, name, shieldsItem);
  if (name === 'dd' || name === 'dt') for (const item of ['dd', 'dt']) close(stack, item, shieldsItem);

  const meetsItself = (name === 'h1' || name === 'form' || name === 'button') && stack.has(name);
  if (meetsItself || (name[0] === 'r' && RUBY_PART.test(name) && stack.has('ruby') && stack.top!.name !== 'ruby'))
    stack.doubt();
  if (kind.endsParagraph) close(stack, 'p', never);
}

/** Inside SVG, MathML, a select or a template, a start tag closes nothing that we know of. */
function openInOpaque(stack: OpenStack, tag: Tag, name: string, kind: Kind, source: string): void {
  if (stack.top?.holdsSvg && stack.elements.length > stack.sureFrom && !kind.leavesSvg) {
    if (!tag.closesItself) stack.push(name, kindOf(''), true);
    return;
  }
  const mayBeForeign = !kind.leavesSvg && (stack.has('svg') || stack.has('math'));
  if (kind.isFormatting) stack.formatting.add(tag, source, stack.elements.length);
  else if (!kind.isLeaf || mayBeForeign) stack.push(name, kind);
  // These two hold HTML, and leave the SVG around them open.
  if (name === 'title' || name === 'desc') return;
  if (kind.table) stack.doubtTables();
  else stack.doubt();
}

export function openElement(stack: OpenStack, tag: Tag, html: string): void {
  const name = nameOf(tag);
  const kind = kindOf(name);
  const source = kind.isFormatting ? html.slice(tag.start, tag.end) : '';
  if (stack.opaqueCount) return openInOpaque(stack, tag, name, kind, source);
  if (kind.table) return openTablePart(stack, name, kind, kind.table[1]);

  closeImplied(stack, name, kind);
  if (kind.isFormatting) stack.formatting.add(tag, source, stack.elements.length);
  else if (!kind.isLeaf && !(name === 'svg' && tag.closesItself)) stack.push(name, kind, name === 'svg');
}

export function closeElement(stack: OpenStack, tag: Tag): void {
  const name = nameOf(tag);
  const kind = kindOf(name);
  const { top } = stack;
  if (top?.holdsSvg && top.name === name) return stack.popFrom(stack.elements.length - 1);
  // An end tag that is out of turn may end the SVG.
  if (name === 'option' || (stack.opaqueCount && top?.name !== name)) stack.doubt();

  if (kind.isFormatting) closeFormatting(stack, name);
  else if (kind.table) closeTablePart(stack, name);
  else if (name === 'form') closeForm(stack);
  else close(stack, name, kind.isBlock ? never : isBlock);
}

/** This end tag leaves open what is inside the form. One that comes out of turn spoils those that follow. */
function closeForm(stack: OpenStack): void {
  if (stack.top?.name === 'form' && !stack.hasStuckForm) return stack.popFrom(stack.elements.length - 1);
  if (!stack.has('form')) return;
  stack.hasStuckForm = true;
  stack.doubt();
}
