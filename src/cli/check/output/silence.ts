// `gradian-ignore rule` in a comment silences the rule on its line. Alone on a line, it silences the next one, or the
// whole of a start tag that begins there, since a comment cannot stand inside a tag.
import { memoize } from '../collections.ts';
import type { Source } from '../files/source.ts';
import type { Finding } from '../finding.ts';

const COMMENT = /(?:<!--|\/\/|\/\*)[ \t]{0,9}gradian-ignore(?![\w-])([^\n]{0,500})/g;

interface Silence {
  start: number;
  end: number;
  /** Empty for every rule. */
  rules: string[];
}

const silencesIn = memoize(({ text }: Source): Silence[] =>
  Array.from(text.matchAll(COMMENT), ({ index, 1: rest }) => {
    const [inside, after = ''] = rest.split(/-->|\*\//);
    const rules = inside.split(' --')[0].match(/[\w-]+/g) ?? [];
    const start = text.lastIndexOf('\n', index) + 1;
    const end = endOfLine(text, index);
    const isAlone = !text.slice(start, index).trim() && !after.trim();
    return { start, end: isAlone ? endOfNext(text, end + 1) : end, rules };
  }),
);

function endOfLine(text: string, from: number): number {
  const index = text.indexOf('\n', from);
  return index < 0 ? text.length : index;
}

function endOfNext(text: string, start: number): number {
  if (!text.slice(start, endOfLine(text, start)).trimStart().startsWith('<')) return endOfLine(text, start);
  let [index, quote] = [start, ''];
  for (; index < text.length && (quote || text[index] !== '>'); index++) {
    if (text[index] === quote) quote = '';
    else if (!quote && `"'`.includes(text[index])) quote = text[index];
  }
  return endOfLine(text, index);
}

export const isSilenced = ({ rule, place: { source, offset } }: Finding): boolean =>
  silencesIn(source).some(
    ({ start, end, rules }) => start <= offset && offset <= end && (!rules.length || rules.includes(rule)),
  );
