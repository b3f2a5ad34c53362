import { codedError } from '../util/errors.ts';

export type CharacterTest = (character: string, codePoint: number) => boolean;

export interface IdentifierRules {
  start?: CharacterTest;
  continue?: CharacterTest;
}

export interface Token {
  kind: 'value' | 'name' | 'symbol' | 'end';
  text: string;
  start: number;
  value?: string | number;
}

const SPACE = /[ \t\n\r\v\u00A0]*/y;
const NUMBER = /\.?\d[\d.]*(?:e[+-]?\d*)?/iy;
// `?.` before a digit is a conditional, as in `a?.5:1`.
const SYMBOL = /[=!]==?|[<>]=?|&&|\|\||\?\?|\?\.(?!\d)|[-+*/%!=|(){}[\].,;:?]/y;
const ESCAPES: Record<string, string> = { n: '\n', f: '\f', r: '\r', t: '\t', v: '\v' };

const startsName: CharacterTest = (character) => /[a-z_$]/i.test(character);
const continuesName: CharacterTest = (character) => /[\w$]/.test(character);

/** Names a place in an expression, for an error. */
export const placeIn = (source: string, index: number): string => `at column ${index + 1} of [${source}]`;

export class Lexer {
  readonly #source: string;
  readonly #rules: IdentifierRules;
  #index = 0;

  constructor(source: string, rules: IdentifierRules) {
    this.#source = source;
    this.#rules = rules;
  }

  /** Every token, ending with one of kind 'end'. */
  readAll(): Token[] {
    const tokens = [this.#read()];
    while (tokens.at(-1)!.kind !== 'end') tokens.push(this.#read());
    return tokens;
  }

  #read(): Token {
    this.#take(SPACE);
    const start = this.#index;
    const first = this.#source[start];
    const token = (kind: Token['kind'], value?: string | number): Token => ({
      kind,
      text: this.#source.slice(start, this.#index),
      start,
      value,
    });
    if (first === undefined) return token('end');
    if (first === '"' || first === "'") return token('value', this.#readString(first));
    const digits = this.#take(NUMBER);
    if (digits) return token('value', this.#numberOf(digits));
    if (this.#takeCharacter(this.#rules.start ?? startsName)) {
      while (this.#takeCharacter(this.#rules.continue ?? continuesName));
      return token('name');
    }
    if (this.#take(SYMBOL)) return token('symbol');
    throw this.#error(`Unexpected character '${first}'`, start);
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#index;
    const text = pattern.exec(this.#source)?.[0] ?? '';
    this.#index += text.length;
    return text;
  }

  #takeCharacter(accepts: CharacterTest): boolean {
    const codePoint = this.#source.codePointAt(this.#index);
    if (codePoint === undefined) return false;
    const character = String.fromCodePoint(codePoint);
    if (!accepts(character, codePoint)) return false;
    this.#index += character.length;
    return true;
  }

  #numberOf(text: string): number {
    if (/[e+-]$/i.test(text)) throw this.#error(`The exponent of '${text}' has no digits`, this.#index - text.length);
    return Number(text);
  }

  #readString(quote: string): string {
    const source = this.#source;
    let value = '';
    for (let index = this.#index + 1; index < source.length; index++) {
      let character = source[index];
      if (character === quote) {
        this.#index = index + 1;
        return value;
      }
      if (character === '\\' && source[++index] === 'u') {
        const hex = source.slice(index + 1, index + 5);
        if (!/^[\da-f]{4}$/i.test(hex)) throw this.#error(`Bad escape '\\u${hex}'`, index - 1);
        character = String.fromCharCode(parseInt(hex, 16));
        index += 4;
      } else if (character === '\\') {
        character = ESCAPES[source[index]] ?? source[index];
      }
      value += character;
    }
    throw this.#error(`Unclosed ${quote}`, this.#index);
  }

  #error(problem: string, index: number): Error {
    return codedError(
      '$parse:lexerr',
      `${problem} ${placeIn(this.#source, index)}`,
      DEV && 'Expressions are a subset of JavaScript. Put text in quotes, and anything else in a controller.',
    );
  }
}
