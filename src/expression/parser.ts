import { codedError } from '../util/errors.ts';
import { childrenOf, isAssignable, literal } from './ast.ts';
import type { BinaryOperator, Identifier, LogicalOperator, Node, Property, UnaryOperator } from './ast.ts';
import { Lexer, placeIn, type IdentifierRules, type Token } from './lexer.ts';
import { limitError, MAX_ARGUMENTS, MAX_DEPTH, MAX_LENGTH } from './limits.ts';

export interface Grammar {
  identifiers: IdentifierRules;
  /** Words that stand for a value, such as `true`. */
  literals: Map<string, unknown>;
}

/** From the loosest to the tightest. The first three may skip their right side. */
const OPERATORS = ['??', '||', '&&', '== != === !==', '< > <= >=', '+ -', '* / %'];
const PRECEDENCE = new Map(OPERATORS.flatMap((row, level) => row.split(' ').map((symbol) => [symbol, level])));
const LAST_LOGICAL_LEVEL = 2;

/** The statements of an expression. */
export function parseStatements(source: string, grammar: Grammar): Node[] {
  if (source.length > MAX_LENGTH) throw limitError(source, `${MAX_LENGTH} characters`);
  const statements = new Parser(source, grammar).statements();
  // A chain such as `a.b.c` is parsed in a loop, yet its tree is as deep as it is long.
  for (let level = statements, depth = 0; level.length; level = level.flatMap(childrenOf)) {
    if (++depth > MAX_DEPTH) throw limitError(source, `${MAX_DEPTH} levels`);
  }
  return statements;
}

/** Members reached through `?.`. Reads are forgiving anyway, so the only difference is that they take no value. */
export const optionalChains = new WeakSet<Node>();

class Parser {
  readonly #source: string;
  readonly #literals: Grammar['literals'];
  readonly #tokens: Token[];
  #position = 0;
  #depth = 0;

  constructor(source: string, { identifiers, literals }: Grammar) {
    this.#source = source;
    this.#literals = literals;
    this.#tokens = new Lexer(source, identifiers).readAll();
  }

  statements(): Node[] {
    const statements: Node[] = [];
    do {
      if (this.#next.kind !== 'end' && !this.#sees(';')) statements.push(this.#filtered());
    } while (this.#accept(';'));
    if (this.#next.kind !== 'end') throw this.#unexpected('the end');
    return statements;
  }

  #filtered(): Node {
    let node = this.#expression();
    while (this.#accept('|')) {
      const callee = this.#identifier();
      const values = [node];
      while (this.#accept(':')) values.push(this.#expression());
      node = { type: 'CallExpression', callee, arguments: this.#limited(values), filter: true };
    }
    return node;
  }

  #expression(): Node {
    return this.#nested(() => {
      const left = this.#conditional();
      const { start } = this.#next;
      if (!this.#accept('=')) return left;
      if (isAssignable(left) && !optionalChains.has(left)) {
        return { type: 'AssignmentExpression', left, right: this.#expression() };
      }
      throw codedError(
        '$parse:lval',
        `Nothing to assign to ${placeIn(this.#source, start)}`,
        DEV && "The left of '=' must be a name or a property. To compare, write '==='.",
      );
    });
  }

  #conditional(): Node {
    const test = this.#binary(0);
    if (!this.#accept('?')) return test;
    const consequent = this.#expression();
    this.#require(':');
    return { type: 'ConditionalExpression', test, consequent, alternate: this.#expression() };
  }

  #binary(loosest: number): Node {
    let left = this.#unary();
    for (;;) {
      const { kind, text } = this.#next;
      const level = (kind === 'symbol' ? PRECEDENCE.get(text) : undefined) ?? -1;
      if (level < loosest) return left;
      this.#position++;
      const right = this.#binary(level + 1);
      left =
        level <= LAST_LOGICAL_LEVEL
          ? { type: 'LogicalExpression', operator: text as LogicalOperator, left, right }
          : { type: 'BinaryExpression', operator: text as BinaryOperator, left, right };
    }
  }

  #unary(): Node {
    const operator = this.#next.text as UnaryOperator;
    if (!this.#accept('!') && !this.#accept('-') && !this.#accept('+')) return this.#chain();
    return { type: 'UnaryExpression', operator, argument: this.#nested(() => this.#unary()) };
  }

  /** A value, and the members and calls that follow it. */
  #chain(): Node {
    let node = this.#value();
    for (let isOptional = false; ;) {
      const afterQuestion = this.#accept('?.');
      if (this.#accept('(')) {
        const values = this.#list(')', () => this.#filtered(), false);
        node = { type: 'CallExpression', callee: node, arguments: this.#limited(values) };
      } else if (this.#accept('[')) {
        node = { type: 'MemberExpression', object: node, property: this.#expression(), computed: true };
        this.#require(']');
      } else if (afterQuestion || this.#accept('.')) {
        node = { type: 'MemberExpression', object: node, property: this.#identifier(), computed: false };
      } else {
        return node;
      }
      if ((isOptional ||= afterQuestion)) optionalChains.add(node);
    }
  }

  #value(): Node {
    if (this.#accept('(')) {
      const inner = this.#filtered();
      this.#require(')');
      return inner;
    }
    if (this.#accept('[')) return { type: 'ArrayExpression', elements: this.#list(']', () => this.#expression()) };
    if (this.#accept('{')) return { type: 'ObjectExpression', properties: this.#list('}', () => this.#property()) };

    const { kind, text, value } = this.#next;
    if (kind !== 'value' && kind !== 'name') throw this.#unexpected('a value');
    this.#position++;
    if (kind === 'value') return literal(value);
    if (text === 'this') return { type: 'ThisExpression' };
    if (text === '$locals') return { type: 'LocalsExpression' };
    return this.#literals.has(text) ? literal(this.#literals.get(text)) : { type: 'Identifier', name: text };
  }

  #property(): Property {
    let key: Node;
    if (this.#next.kind === 'name') {
      const name = this.#identifier();
      key = literal(name.name);
      if (!this.#sees(':')) return { type: 'Property', key, value: name };
    } else if (this.#accept('[')) {
      key = this.#expression();
      this.#require(']');
    } else if (this.#next.kind === 'value') {
      key = this.#value();
    } else {
      throw this.#unexpected('a key');
    }
    this.#require(':');
    return { type: 'Property', key, value: this.#expression() };
  }

  #identifier(): Identifier {
    if (this.#next.kind !== 'name') throw this.#unexpected('a name');
    return { type: 'Identifier', name: this.#tokens[this.#position++].text };
  }

  #list<Item>(closer: string, readItem: () => Item, allowsTrailingComma = true): Item[] {
    const items: Item[] = [];
    do {
      if (this.#sees(closer) && (allowsTrailingComma || !items.length)) break;
      items.push(readItem());
    } while (this.#accept(','));
    this.#require(closer);
    return items;
  }

  #limited(values: Node[]): Node[] {
    if (values.length > MAX_ARGUMENTS) throw limitError(this.#source, `${MAX_ARGUMENTS} arguments`);
    return values;
  }

  #nested(read: () => Node): Node {
    if (++this.#depth > MAX_DEPTH) throw limitError(this.#source, `${MAX_DEPTH} levels`);
    const node = read();
    this.#depth--;
    return node;
  }

  get #next(): Token {
    return this.#tokens[this.#position];
  }

  #sees(symbol: string): boolean {
    return this.#next.kind === 'symbol' && this.#next.text === symbol;
  }

  #accept(symbol: string): boolean {
    const found = this.#sees(symbol);
    if (found) this.#position++;
    return found;
  }

  #require(symbol: string): void {
    if (!this.#accept(symbol)) throw this.#unexpected(`'${symbol}'`);
  }

  #unexpected(wanted: string): Error {
    const { kind, text, start } = this.#next;
    if (kind === 'end') {
      return codedError(
        '$parse:ueoe',
        `Expected ${wanted} at the end of [${this.#source}]`,
        DEV && 'Complete the expression.',
      );
    }
    const hasBraces = DEV && this.#source.includes('{{');
    return codedError(
      '$parse:syntax',
      `Expected ${wanted}, not '${text}', ${placeIn(this.#source, start)}`,
      DEV && (hasBraces ? 'This is already an expression: leave out the {{ }}.' : 'Correct the expression there.'),
    );
  }
}
