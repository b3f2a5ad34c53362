import type { Place, Source } from './source.ts';

/**
 * Stands for each character that is only known at run time: a server's tag, or a variable in a joined string. It is a
 * letter, so the markup or script around it still parses.
 */
export const HOLE = 'ʬ';

/** Text as AngularJS receives it, with the way back to where it was written. */
export interface Excerpt {
  text: string;
  placeOf(index: number, length: number): Place;
}

export const isConstant = ({ text }: Excerpt): boolean => !text.includes(HOLE);

export const wholeOf = (source: Source): Excerpt => ({
  text: source.text,
  placeOf: (index, length) => source.place(index, length),
});

export const placeOfAll = (excerpt: Excerpt): Place => excerpt.placeOf(0, excerpt.text.length);

export const slice = (excerpt: Excerpt, start: number, end?: number): Excerpt => ({
  text: excerpt.text.slice(start, end),
  placeOf: (index, length) => excerpt.placeOf(start + index, length),
});

export function trim(excerpt: Excerpt): Excerpt {
  const { text } = excerpt;
  const start = text.length - text.trimStart().length;
  return slice(excerpt, start, start + text.trim().length);
}

export function join(parts: Excerpt[]): Excerpt {
  return {
    text: parts.map(({ text }) => text).join(''),
    placeOf(index, length) {
      let part = 0;
      while (part < parts.length - 1 && index >= parts[part].text.length) index -= parts[part++].text.length;
      return parts[part].placeOf(index, Math.min(length, parts[part].text.length - index));
    },
  };
}

/** `text` is `raw` with its escapes decoded. `escape` is a sticky pattern for one of them. */
export function decoded(raw: Excerpt, text: string, escape: RegExp): Excerpt {
  if (raw.text === text) return raw;
  function rawIndexOf(index: number): number {
    let position = 0;
    for (let done = 0; done < index && position < raw.text.length;) {
      escape.lastIndex = position;
      const written = escape.exec(raw.text)?.[0];
      const isDecoded = written && (written === '\\\\' || !text.startsWith(written, done));
      position += isDecoded ? written.length : 1;
      // A backslash before a line break stands for nothing.
      if (written !== '\\\n') done += isDecoded && text.codePointAt(done)! > 0xffff && written.length > 6 ? 2 : 1;
    }
    return position;
  }
  return {
    text,
    placeOf(index, length) {
      const start = rawIndexOf(index);
      return raw.placeOf(start, rawIndexOf(index + length) - start);
    },
  };
}
