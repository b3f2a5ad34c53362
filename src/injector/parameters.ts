// Reads parameter names from a function's source text, for injection without annotations.
import { hasAt } from '../util/text.ts';

// Outside strings and comments, whatever is not ASCII or a space is part of a name. `\p{…}` would slow start-up.
const WORD = /(?:[\w$#]|[^\s\0-\x7F])+/y;
const WORDS_BEFORE_A_PATTERN = ['return', 'typeof', 'case', 'in', 'of', 'void', 'throw', 'else', 'yield', 'await'];
const isWord = (token: string): boolean => /^[\w$#\x80-\uFFFF]/.test(token);

interface Token {
  text: string;
  /** How many brackets enclose the token. A bracket does not enclose itself. */
  depth: number;
}

/** Gives the tokens one by one, since a function's parameters come long before its end. */
type NextToken = () => Token | undefined;

/** The index after the literal that starts at `start`, or after the `${` that interrupts a template. */
function endOfLiteral(source: string, start: number, closer: string): number {
  let inClass = false;
  for (let index = start + 1; index < source.length; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === closer && !inClass) return index + 1;
    else if (closer === '/' && '[]'.includes(character)) inClass = character === '[';
    else if (closer === '`' && hasAt(source, '${', index)) return index + 2;
  }
  return source.length;
}

/** Just enough of JavaScript's grammar to tell brackets from text that looks like them. */
function tokensOf(source: string): NextToken {
  const closers: string[] = [];
  let previous = '';
  /** Whether a slash would start a regular expression here, and not divide. */
  let expectsValue = true;
  let index = 0;

  function read(): Token | undefined {
    const character = source[index];
    let end = index + 1;
    let depth = closers.length;
    let endsCondition = false;
    const commentEnd = character === '/' && { '/': '\n', '*': '*/' }[source[end]];
    if (commentEnd) {
      const found = source.indexOf(commentEnd, index + 2);
      index = found < 0 ? source.length : found + commentEnd.length;
      return undefined;
    }
    if (character === '`' || (character === '}' && closers.at(-1) === '`')) {
      if (character === '}') closers.pop();
      end = endOfLiteral(source, index, '`');
      if (source[end - 1] === '{') closers.push('`');
    } else if ('\'"'.includes(character) || (character === '/' && expectsValue)) {
      end = endOfLiteral(source, index, character);
    } else if ('([{'.includes(character)) {
      closers.push(['if', 'for', 'while'].includes(previous) ? 'condition' : character);
    } else if (')]}'.includes(character)) {
      endsCondition = closers.pop() === 'condition';
      depth--;
    } else if ('+-'.includes(character) && source[end] === character) {
      end++;
    } else {
      WORD.lastIndex = index;
      if (WORD.test(source)) end = WORD.lastIndex;
    }
    const text = source.slice(index, end);
    index = end;
    if (!text.trim()) return undefined;
    expectsValue = endsCondition || (!(previous === '.' && isWord(text)) && mayPrecedePattern(text));
    return { text: (previous = text), depth };
  }

  return () => {
    let token: Token | undefined;
    while (!token && index < source.length) token = read();
    return token;
  };
}

function mayPrecedePattern(token: string): boolean {
  return isWord(token) ? WORDS_BEFORE_A_PATTERN.includes(token) : !/^(?:[)\]'".]|\+\+|--)|`$/.test(token);
}

/** Reads a parameter list whose `(`, at `depth`, has just been taken from `next`. */
function readList(next: NextToken, depth: number): string[] {
  const names: string[] = [];
  let startsParameter = true;
  for (let token; (token = next()) && token.depth > depth;) {
    if (startsParameter) names.push(token.text);
    startsParameter = token.text === ',' && token.depth === depth + 1;
  }
  return names.filter((name) => name !== '.');
}

export function functionParameters(source: string): string[] {
  const next = tokensOf(source);
  let previous = '';
  for (let token; (token = next());) {
    const { text, depth } = token;
    if (depth) continue;
    if (text === '(') return readList(next, 0);
    if (text === '=') return [previous];
    previous = text;
  }
  return [];
}

/** The parameters of the class's own constructor, if it has one. */
export function constructorParameters(source: string): string[] | undefined {
  const next = tokensOf(source);
  let [beforeLast, last] = ['', ''];
  let parameters: string[] | undefined;
  for (let token; (token = next());) {
    const { text, depth } = token;
    // The body is the last block: an earlier one belongs to the `extends` clause.
    if (!depth && text === '{') parameters = undefined;
    const isConstructor = /^['"]?constructor['"]?$/.test(last) && !['.', 'static'].includes(beforeLast);
    if (depth === 1 && text === '(' && isConstructor) parameters = readList(next, 1);
    [beforeLast, last] = [last, text];
  }
  return parameters;
}
