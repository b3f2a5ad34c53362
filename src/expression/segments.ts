import { hasAt, replaceEach } from '../util/text.ts';

export interface Symbols {
  startSymbol: string;
  endSymbol: string;
}

/** A text cut at its bindings: there is always one more literal than there are expressions. */
export interface Segments {
  literals: string[];
  expressions: string[];
}

const escaped = (symbol: string): string => symbol.replace(/./g, '\\$&');

export function unescapeSymbols(text: string, { startSymbol: start, endSymbol: end }: Symbols): string {
  if (!text.includes('\\')) return text;
  return replaceEach(replaceEach(text, escaped(start), start), escaped(end), end);
}

export function splitSegments(text: string, symbols: Symbols): Segments {
  const { startSymbol: start, endSymbol: end } = symbols;
  const segments: Segments = { literals: [], expressions: [] };
  let position = 0;
  // Once a binding never balances, none is scanned again: that keeps the time linear.
  let scans = true;
  for (;;) {
    const opening = text.indexOf(start, position);
    const from = opening + start.length;
    const nearest = opening < 0 ? -1 : text.indexOf(end, from);
    if (nearest < 0) break;
    const balanced: number = scans ? balancedEnd(text, from, end) : -1;
    scans = balanced >= 0;
    const closing = scans ? balanced : nearest;
    segments.literals.push(unescapeSymbols(text.slice(position, opening), symbols));
    segments.expressions.push(text.slice(from, closing));
    position = closing + end.length;
  }
  segments.literals.push(unescapeSymbols(text.slice(position), symbols));
  return segments;
}

/** The first end symbol that is outside the expression's strings and brackets, or -1. */
function balancedEnd(text: string, from: number, end: string): number {
  let depth = 0;
  let quote = '';
  for (let index = from; index < text.length; index++) {
    const character = text[index];
    if (quote) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (depth <= 0 && hasAt(text, end, index)) return index;
    else if (character === '"' || character === "'") quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
  }
  return -1;
}
