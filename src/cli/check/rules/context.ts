import type { App } from '../app/app.ts';
import { slice, type Excerpt } from '../files/excerpt.ts';
import type { Finding } from '../finding.ts';
import type { Reading } from '../templates/expressions.ts';
import type { Templates } from '../templates/templates.ts';

export interface Context {
  app: App;
  templates: Templates;
  reading: Reading;
}

export type Check = (context: Context) => Iterable<Finding>;

/** The place of a name in an expression, whose tree keeps none: the first whole word that comes after `lead`. */
export function findWord(written: Excerpt, word: string, lead = ''): Excerpt {
  const { text } = written;
  for (const { 0: found, index } of text.matchAll(/[\w$]+/g)) {
    if (found !== word) continue;
    const before = text.slice(Math.max(0, index - 200), index).trimEnd();
    if (lead ? before.endsWith(lead) : !before.endsWith('.')) return slice(written, index, index + word.length);
  }
  return written;
}
