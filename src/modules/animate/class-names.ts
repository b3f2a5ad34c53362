/** The words of a class string or of an array of them. Any other value has none. */
export function words(value: unknown): string[] {
  const text = Array.isArray(value) ? value.join(' ') : value;
  return (typeof text === 'string' && text.match(/\S+/g)) || [];
}

export const classText = (names: string[]): string | null => names.join(' ') || null;

/** Read as an attribute, since an SVG element's `className` is not a string. */
export const classOf = (node: Element): string => node.getAttribute('class') ?? '';

export const without = (names: string[], unwanted: string[]): string[] =>
  unwanted.length ? names.filter((name) => !unwanted.includes(name)) : names;

export const distinct = <Item>(items: Item[]): Item[] => items.filter((item, index) => items.indexOf(item) === index);

export const withSuffix = (names: string[], suffix: string): string[] => names.map((name) => name + suffix);

/** Leaves out the framework's own classes, such as `ng-scope`. */
export const appClasses = (classes: string): string[] => words(classes).filter((name) => !name.startsWith('ng-'));
