import { Scanner } from './scanner.ts';

export type Message = Part[];
export type Part = string | Placeholder | Choice;

/** `{{ source }}`, or the `#` of a plural, which shows the count less the offset. */
export interface Placeholder {
  kind: 'placeholder';
  source: string;
  offset: number;
}

/** `{{ source, plural, … }}` or `{{ source, select, … }}`. */
export interface Choice {
  kind: 'plural' | 'select';
  source: string;
  offset: number;
  /** Always has `other`. An exact match such as `=1` is filed under `1`. */
  branches: Map<string, Message>;
}

/** Far above real use, and far below a stack overflow. */
const MAX_DEPTH = 100;
const PLAIN_TEXT = /[^\\{}#]+/y;
const WORD = /\w+/y;
const OFFSET = /offset\s*:\s*(\d+)/y;
const EXACT_COUNT = /=(\d+)/y;

/** Reads the whole text at depth 0, and below that a branch up to its closing brace. */
function readMessage(scanner: Scanner, depth: number, count?: Placeholder): Message {
  const parts: Message = [];
  let text = '';

  function add(part?: Part): void {
    if (text) parts.push(text);
    if (part) parts.push(part);
    text = '';
  }

  while (depth === 0 ? !scanner.isAtEnd : !scanner.take('}')) {
    if (scanner.isAtEnd) scanner.fail('reqendbrace', DEV && "End the choice's text with '}'");
    if (scanner.take('{{')) add(readMustache(scanner, depth));
    else if (count && scanner.take('#')) add(count);
    else if (scanner.take('\\')) text += scanner.takeCharacter() || '\\';
    else text += scanner.match(PLAIN_TEXT)?.[0] ?? scanner.takeCharacter();
  }
  add();
  return parts;
}

function readMustache(scanner: Scanner, depth: number): Placeholder | Choice {
  const source = scanner.takeExpression();
  const part: Part = scanner.take(',')
    ? readChoice(scanner, source, depth)
    : { kind: 'placeholder', source, offset: 0 };
  if (!scanner.take('}}')) scanner.fail('reqendinterp', DEV && "End the binding with '}}'");
  return part;
}

function readKind(scanner: Scanner): Choice['kind'] {
  const kind = scanner.skipSpace().match(WORD)?.[0];
  if (!kind) scanner.fail('reqarg', DEV && "Write 'plural' or 'select' after the comma");
  if (kind !== 'plural' && kind !== 'select')
    scanner.fail('unknarg', DEV && `Change '${kind}' to 'plural' or 'select'`);
  if (!scanner.skipSpace().take(',')) scanner.fail('reqcomma', DEV && `Put a comma after '${kind}'`);
  return kind;
}

function readKey(scanner: Scanner, kind: Choice['kind']): string | undefined {
  scanner.skipSpace();
  const exact = kind === 'plural' && scanner.match(EXACT_COUNT);
  return exact ? String(Number(exact[1])) : scanner.match(WORD)?.[0];
}

function readChoice(scanner: Scanner, source: string, depth: number): Choice {
  if (depth >= MAX_DEPTH) scanner.fail('toodeep', DEV && `Nest choices ${MAX_DEPTH} deep at most`);
  const kind = readKind(scanner);
  const offset = kind === 'plural' ? Number(scanner.skipSpace().match(OFFSET)?.[1] ?? 0) : 0;
  const count: Placeholder | undefined = kind === 'plural' ? { kind: 'placeholder', source, offset } : undefined;

  const branches = new Map<string, Message>();
  for (let key = readKey(scanner, kind); key; key = readKey(scanner, kind)) {
    if (branches.has(key)) scanner.fail('dupvalue', DEV && `Remove the second choice for '${key}'`);
    if (!scanner.skipSpace().take('{')) scanner.fail('reqopenbrace', DEV && `Follow '${key}' with its text in braces`);
    branches.set(key, readMessage(scanner, depth + 1, count));
  }
  if (!branches.has('other')) scanner.fail('reqother', DEV && "Add a choice named 'other'");
  return { kind, source, offset, branches };
}

export const parseMessage = (text: string): Message => readMessage(new Scanner(text), 0);
