// Turns the errors of the core's parsers into findings. They read `[code] facts`, with advice on the last line.
import type { Excerpt } from '../files/excerpt.ts';
import { error, quote, type Finding } from '../finding.ts';

const factsIn = (message: string): string =>
  message.slice(message.indexOf('] ') + 2, message.lastIndexOf('\n')).replace(/\s+/g, ' ');

export const inOneLine = (message: string): string =>
  `${factsIn(message)}. ${message.slice(message.lastIndexOf('\n') + 1)}`;

export function syntaxError(written: Excerpt, message: string): Finding {
  const facts = factsIn(message);
  const [place = '', column] = / at (?:column (\d+)|the end) of \[| in \[/.exec(facts) ?? [];
  const complaint = facts.slice(0, facts.indexOf(place)).replace(/,$/, '');
  const index = column ? Number(column) - 1 : Math.max(written.text.length - 1, 0);
  const where = place.includes('the end') ? 'at the end of' : 'in';
  return error('expression-syntax', written.placeOf(index, 1), `${complaint} ${where} ${quote(written.text)}.`);
}
