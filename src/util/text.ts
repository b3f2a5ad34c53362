import { isString } from './kinds.ts';

export const lowercase = <Value>(value: Value): Value => (isString(value) ? value.toLowerCase() : value) as Value;
export const uppercase = <Value>(value: Value): Value => (isString(value) ? value.toUpperCase() : value) as Value;
export const trim = <Value>(value: Value): Value => (isString(value) ? value.trim() : value) as Value;

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const kebabToCamel = (name: string): string =>
  name.includes('-') ? name.replace(/-[a-z]/g, (pair) => pair[1].toUpperCase()) : name;

export const camelToKebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter, index: number) => (index ? '-' : '') + letter.toLowerCase());

/** The words of a list such as a class attribute. */
export const wordsOf = (text: string | null | undefined): string[] => text?.match(/\S+/g) ?? [];

export const escapeForRegExp = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

/** A pattern that the whole text must match. The group keeps a top-level alternative inside the anchors. */
export const anchored = (source: string, flags?: string): RegExp => new RegExp(`^(?:${source})$`, flags);

/** Unlike `pattern.test`, this does not depend on where a global or sticky pattern last stopped. */
export function matches(pattern: Pick<RegExp, 'test'>, text: string): boolean {
  if ((pattern as RegExp).lastIndex) (pattern as RegExp).lastIndex = 0;
  return pattern.test(text);
}

/** The text before and after the first `separator`. The second part is undefined when there is none. */
export function splitAt(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, undefined] : [text.slice(0, index), text.slice(index + separator.length)];
}

/** Like `splitAt`, for a keyword with white space around it. Both parts are trimmed. */
export function splitAtKeyword(text: string, keyword: RegExp): [string, string | undefined] {
  const match = keyword.exec(text);
  return match
    ? [text.slice(0, match.index).trim(), text.slice(match.index + match[0].length).trim()]
    : [text.trim(), undefined];
}

/** Old apps put their own `replaceAll` on strings, and a `startsWith` that takes no position. Neither is used here. */
export const replaceEach = (text: string, part: string, replacement: string): string =>
  text.split(part).join(replacement);

export const hasAt = (text: string, part: string, index: number): boolean =>
  text[index] === part[0] && text.slice(index, index + part.length) === part;
