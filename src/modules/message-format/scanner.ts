import { interpolateError } from './errors.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A position in a message's source, which only moves forward. */
export class Scanner {
  readonly text: string;
  private index = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** Steps over `token` if it comes next. */
  take(token: string): boolean {
    const found = this.text.slice(this.index, this.index + token.length) === token;
    if (found) this.index += token.length;
    return found;
  }

  /** Steps over what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  takeCharacter(): string {
    return this.text.charAt(this.index++);
  }

  skipSpace(): this {
    this.match(/\s*/y);
    return this;
  }

  /** Reads up to the first comma or closing bracket that is not the expression's own. */
  takeExpression(): string {
    const start = this.index;
    const awaited: string[] = [];
    while (!this.isAtEnd) {
      const character = this.text[this.index];
      const closes = ')]}'.includes(character);
      if (awaited.length === 0 && (closes || character === ',')) break;
      if (closes && character !== awaited.at(-1)) break;

      this.index++;
      if (closes) awaited.pop();
      else if (character === '"' || character === "'") this.skipString(character);
      else if (CLOSERS[character]) awaited.push(CLOSERS[character]);
    }
    if (awaited.length > 0) this.fail('badexpr', DEV && `Close the bracket with '${awaited.at(-1)}'`);
    return this.text.slice(start, this.index);
  }

  /** Throws an error that points at the current position. */
  fail(code: string, advice: string | false): never {
    const lines = this.text.slice(0, this.index).split('\n');
    const place = `${lines.length}:${lines[lines.length - 1].length + 1}`;
    if (DEV)
      throw interpolateError(code, 'Cannot read the message at {0}. {2}. Message: {1}', place, this.text, advice);
    throw interpolateError(code, '{0} {1}', place, this.text);
  }

  private skipString(quote: string): void {
    while (!this.take(quote)) {
      if (this.isAtEnd) this.fail('untermstr', DEV && `Close the string with ${quote}`);
      this.index += this.text[this.index] === '\\' ? 2 : 1;
    }
  }
}
