import { cached } from '../util/collections.ts';

export const withoutPrefix = (name: string): string => name.replace(/^(?:x|data)[:_-]/i, '');

const known = new Map<string, string>();

/** `data-my-name`, `x-my:name` and `my_name` all give `myName`. */
export function normalize(name: string): string {
  // An app's templates use the same few hundred names over and over, but classes may come from data.
  if (known.size > 5000) known.clear();
  return cached(known, name, camelCased);
}

function camelCased(name: string): string {
  return withoutPrefix(name).replace(/[:_-]+([^:_-]?)/g, (separators, letter: string, index: number) =>
    letter ? (index ? letter.toUpperCase() : letter) : separators,
  );
}
