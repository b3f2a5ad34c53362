// A browser's HTML parser cannot be stopped, and some input takes it quadratic time. So one linear scan first finds
// an upper bound on the tree that the parser would build, and on the work of building it.
import { sanitizeError } from '../errors.ts';
import { createCrowdMeter } from './crowds.ts';
import { closeElement, openElement } from './nesting.ts';
import { OpenStack } from './stack.ts';
import { hasAt, nextMarkup, noscriptEnd, pastComment, rawTextEnd, readTag } from './tags.ts';
import { createTextMeter } from './text.ts';

export interface Limits {
  /** Characters. */
  length: number;
  /** Tags, attributes and comments. */
  nodes: number;
  /** Elements that are open at once. */
  depth: number;
  /** The parser's work beyond reading: a step is one look at an earlier element. */
  steps: number;
}

export const DEFAULT_LIMITS: Limits = { length: 10_000_000, nodes: 300_000, depth: 10_000, steps: 50_000_000 };

/** The parser searches the open elements at each tag. Up to this depth, that is lost among its other work. */
const SHALLOW = 100;

function refuse(name: keyof Limits, limits: Limits): never {
  const message = DEV
    ? "The HTML is past the limit of {1} for '{0}'. Shorten it, or raise that with $sanitizeProvider.limits()."
    : '{0} {1}';
  throw sanitizeError('limit', message, name, limits[name]);
}

/** In SVG this is text up to `]]>`, and in HTML a comment up to `>`. They differ if a tag could lie between. */
function isUnclearCdata(html: string, start: number): boolean {
  return hasAt(html, '<![CDATA[', start) && !html.slice(start, nextMarkup(html, start + 1)).includes(']]>');
}

function hasMoreMarkupThan(html: string, limit: number): boolean {
  let count = 0;
  for (let at = nextMarkup(html, 0); at < html.length && count <= limit; at = nextMarkup(html, at + 1)) count++;
  return count > limit;
}

/** Throws unless the browser can parse `html` within the limits. */
export function checkLimits(html: string, limits: Limits): void {
  const stack = new OpenStack();
  const crowdingOf = createCrowdMeter(html, stack);
  const copyingOf = createTextMeter(html, stack);
  const { entries, repeated } = stack.formatting;
  let { length } = html;
  let nodes = 0;
  let steps = 0;
  /** Inside SVG, the likes of `<style>` may hold text or markup. The text would end here. */
  let unclearUntil = 0;
  /** Firefox reads markup again from here, even if others are in the middle of a comment, a tag or raw text. */
  let resumesAt = 0;
  /** Two readings have parted, so any `<` may open an element, and no end tag is believed. */
  let isLost = false;

  if (length > limits.length) refuse('length', limits);
  // The commonest excess needs no closer look.
  if (length > limits.nodes && hasMoreMarkupThan(html, limits.nodes)) refuse('nodes', limits);

  for (let at = 0, start = nextMarkup(html, 0); start < html.length; start = nextMarkup(html, at)) {
    const tag = readTag(html, start);
    steps += copyingOf(at, start, tag);
    if (!isLost) {
      at = tag ? tag.end : pastComment(html, start);
      isLost = start < unclearUntil && (tag !== undefined || at > unclearUntil);
      isLost ||= !tag && stack.opaqueCount > 0 && isUnclearCdata(html, start);
      if (isLost) stack.loseTrack();
    }

    if (tag && !tag.isEnd) steps += crowdingOf(tag);
    if (isLost) {
      at = start + 1;
      // These readings overlap, and must not take quadratic time themselves.
      if (tag) length += tag.end - start;
      if (tag && !tag.isEnd) openElement(stack, tag, html);
      else stack.doubt();
    } else if (tag?.isEnd) {
      closeElement(stack, tag);
    } else if (tag) {
      const textEnd = rawTextEnd(html, tag);
      if (textEnd !== undefined && stack.opaqueCount) unclearUntil = textEnd;
      else if (textEnd !== undefined) at = textEnd;
      openElement(stack, tag, html);
    }

    if (!isLost && start < resumesAt && at > resumesAt) {
      isLost = true;
      stack.loseTrack();
      at = resumesAt;
    } else if (start >= resumesAt && tag?.name === 'noscript' && !tag.isEnd) {
      resumesAt = noscriptEnd(html, tag);
    }

    const depth = stack.elements.length + entries.length;
    nodes += 1 + (tag?.attributeCount ?? 0);
    if (depth > SHALLOW) steps += depth - SHALLOW;
    if (depth > limits.depth) refuse('depth', limits);
    if (steps > limits.steps) refuse('steps', limits);
    if (nodes + repeated.nodes > limits.nodes) refuse('nodes', limits);
    if (length + repeated.length > limits.length) refuse('length', limits);
  }
}
