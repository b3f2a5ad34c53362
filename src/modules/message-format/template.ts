import type { Choice, Message, Placeholder } from './parser.ts';

/** A message whose expressions are compiled. A slot without text is waiting for an undefined value. */
export type Template = Slot[];
export type Slot = string | { text: Getter<string | undefined> } | { branch: Getter<Template> };
export type Getter<T> = (context: unknown) => T;

/** Makes a message's text out of the text of its slots. */
export type Join = (texts: (string | undefined)[]) => string | undefined;

export interface Tools {
  /** `$parse`: the getter that it returns keeps `::` and constants working when watched. */
  parse<T>(source: string, interceptor: (value: unknown) => T): Getter<T>;
  pluralCategory(count: number): string;
  toText(value: unknown): string | undefined;
}

function compilePlaceholder({ source, offset }: Placeholder, { parse, toText }: Tools): Slot {
  // Without an offset the value stays as it is, so `#` keeps a filter's formatting.
  return { text: parse(source, (value) => toText(offset && value != null ? Number(value) - offset : value)) };
}

function compileChoice({ kind, source, offset, branches }: Choice, tools: Tools): Slot {
  const templates = new Map<string, Template>();
  branches.forEach((message, key) => templates.set(key, compile(message, tools)));

  function match(value: unknown): Template | undefined {
    if (kind === 'select') return templates.get(String(value));
    const count = Number(value);
    if (Number.isNaN(count)) return undefined;
    return templates.get(String(value)) ?? templates.get(tools.pluralCategory(count - offset));
  }
  return { branch: tools.parse(source, (value) => match(value) ?? templates.get('other')!) };
}

export function compile(message: Message, tools: Tools): Template {
  return message.map((part) => {
    if (typeof part === 'string') return part;
    return part.kind === 'placeholder' ? compilePlaceholder(part, tools) : compileChoice(part, tools);
  });
}

/** The text of each slot that shows, in order. */
export function evaluate(template: Template, context: unknown): (string | undefined)[] {
  return template.flatMap((slot) => {
    if (typeof slot === 'string') return slot;
    return 'text' in slot ? slot.text(context) : evaluate(slot.branch(context), context);
  });
}
