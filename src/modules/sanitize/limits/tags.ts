// Finds tags where the HTML standard's tokenizer finds them, and builds nothing.
import { knownName } from './kinds.ts';

export interface Tag {
  /** In lower case. */
  name: string;
  isEnd: boolean;
  closesItself: boolean;
  attributeCount: number;
  start: number;
  end: number;
}

const QUOTE = 34;
const APOSTROPHE = 39;
const SLASH = 47;
const EQUALS = 61;
const GREATER = 62;

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const endsName = (code: number): boolean => code === GREATER || code === SLASH || isSpace(code);

/** Old pages have a `startsWith` of their own, which takes no position. */
export const hasAt = (html: string, text: string, at: number): boolean => html.slice(at, at + text.length) === text;

/** Just past the next `text`, or else the end. */
function past(html: string, text: string, from: number): number {
  const found = html.indexOf(text, from);
  return found < 0 ? html.length : found + text.length;
}

function pastSpace(html: string, at: number): number {
  while (isSpace(html.charCodeAt(at))) at++;
  return at;
}

function pastAttribute(html: string, at: number): number {
  do at++;
  while (at < html.length && !endsName(html.charCodeAt(at)) && html.charCodeAt(at) !== EQUALS);
  at = pastSpace(html, at);
  if (html.charCodeAt(at) !== EQUALS) return at;

  at = pastSpace(html, at + 1);
  const first = html.charCodeAt(at);
  if (first === QUOTE || first === APOSTROPHE) return past(html, html[at], at + 1);
  while (at < html.length && html.charCodeAt(at) !== GREATER && !isSpace(html.charCodeAt(at))) at++;
  return at;
}

/** The parser folds ASCII letters only, where `toLowerCase` would make a `k` of the Kelvin sign. */
function readName(html: string, start: number, end: number): string {
  const name = html.slice(start, end);
  const known = knownName(name);
  if (known) return known;
  const folded = name.toLowerCase();
  return folded === name || !/[^ -~]/.test(name) ? folded : name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The tag that the `<` at `start` begins, if it begins one. */
export function readTag(html: string, start: number): Tag | undefined {
  const isEnd = html.charCodeAt(start + 1) === SLASH;
  const nameStart = start + (isEnd ? 2 : 1);
  if (!isLetter(html.charCodeAt(nameStart))) return undefined;
  let at = nameStart;
  while (at < html.length && !endsName(html.charCodeAt(at))) at++;

  const tag = { name: readName(html, nameStart, at), isEnd, closesItself: false, attributeCount: 0, start, end: 0 };
  while (at < html.length && html.charCodeAt(at) !== GREATER) {
    const code = html.charCodeAt(at);
    tag.closesItself = code === SLASH;
    if (endsName(code)) {
      at++;
    } else {
      tag.attributeCount++;
      at = pastAttribute(html, at);
    }
  }
  tag.end = at + 1;
  return tag;
}

function search(html: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(html)?.index ?? html.length;
}

const COMMENT_END = /--!?>/g;

/** Markup that is not a tag is a comment, as a doctype is here. */
export function pastComment(html: string, start: number): number {
  const isLong = hasAt(html, '<!--', start) && !/^-?>/.test(html.slice(start + 4, start + 6));
  return past(html, '>', isLong ? search(html, COMMENT_END, start + 4) : start);
}

const MARKUP_START = /<[a-z!?/]/gi;

/** The next `<` that may be more than text, or else the end. */
export function nextMarkup(html: string, from: number): number {
  MARKUP_START.lastIndex = from;
  return MARKUP_START.test(html) ? MARKUP_START.lastIndex - 2 : html.length;
}

const SCRIPT_MARKS = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;

/** After `<!--`, a `<script>` in a script's text takes the next `</script>` for itself. */
function scriptEnd(html: string, from: number): number {
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  SCRIPT_MARKS.lastIndex = from;
  for (let mark = SCRIPT_MARKS.exec(html); mark; mark = SCRIPT_MARKS.exec(html)) {
    const sign = mark[0][1];
    if (sign === '/' && state !== 'nested') return mark.index;
    if (sign === '-') state = 'plain';
    else if (sign === '/' || (sign === '!' && state === 'plain')) state = 'escaped';
    else if (sign !== '!' && state === 'escaped') state = 'nested';
  }
  return html.length;
}

const RAW_TEXT_ENDS = new Map<string, RegExp>([
  ['iframe', /<\/iframe[\t\n\f\r />]/gi],
  ['noembed', /<\/noembed[\t\n\f\r />]/gi],
  ['noframes', /<\/noframes[\t\n\f\r />]/gi],
  ['style', /<\/style[\t\n\f\r />]/gi],
  ['textarea', /<\/textarea[\t\n\f\r />]/gi],
  ['title', /<\/title[\t\n\f\r />]/gi],
  ['xmp', /<\/xmp[\t\n\f\r />]/gi],
]);

/** Where the content ends, for an HTML element whose content is text and not markup. */
export function rawTextEnd(html: string, { name, end }: Tag): number | undefined {
  if (name === 'script') return scriptEnd(html, end);
  const pattern = RAW_TEXT_ENDS.get(name);
  return pattern && search(html, pattern, end);
}

const NOSCRIPT_END = /<\/noscript[\t\n\f\r />]/gi;

/** Where Firefox ends a `<noscript>`, whose content it takes for text. */
export const noscriptEnd = (html: string, { end }: Tag): number => search(html, NOSCRIPT_END, end);
