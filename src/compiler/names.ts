export const withoutPrefix = (name: string): string => name.replace(/^(?:x|data)[:_-]/i, '');

/** `data-my-name`, `x-my:name` and `my_name` all give `myName`. */
export function normalize(name: string): string {
  if (!/[:_-]/.test(name)) return name;
  return withoutPrefix(name).replace(/[:_-]+([^:_-]?)/g, (separators, letter: string, index: number) =>
    letter ? (index ? letter.toUpperCase() : letter) : separators,
  );
}
