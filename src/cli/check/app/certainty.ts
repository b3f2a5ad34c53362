// Decides what it means that a name was not found. That depends on how much of the app is in sight:
//
//   everything                                   error
//   all modules, but not every script or page    warning
//   not all modules, or computed names           warning for a near miss, and otherwise nothing
import { groupBy } from '../collections.ts';
import { placeOfAll, type Excerpt } from '../files/excerpt.ts';
import type { Finding, Rule, Severity } from '../finding.ts';
import { didYouMean, nearest } from '../spelling.ts';

export type Sight = 'whole' | 'most' | 'part';

const SIGHTS: Sight[] = ['part', 'most', 'whole'];

export const least = (...sights: Sight[]): Sight => SIGHTS.find((sight) => sights.includes(sight)) ?? 'whole';

export function severityIn(sight: Sight, isNearMiss: boolean): Severity | undefined {
  if (sight === 'whole') return 'error';
  return sight === 'most' || isNearMiss ? 'warning' : undefined;
}

export interface Use {
  name: string;
  written: Excerpt;
}

export interface Inquiry {
  rule: Rule;
  /** The uses of names that were not found. */
  unknown: Use[];
  known: Iterable<string>;
  sightOf(use: Use): Sight;
  describe(use: Use): string;
  /** How many letters a suggestion may differ in. */
  slips?: number;
  /** How a name is spelt in a message. */
  spell?(name: string): string;
}

/** A slip is seldom made twice, so an unseen name that is used again and again is taken to be a library's. */
const HABIT = 3;

export function judge({ rule, unknown, known, sightOf, describe, slips, spell = (name) => name }: Inquiry): Finding[] {
  const names = [...known];
  const byName = groupBy(unknown, ({ name }) => name);
  // A built copy of the app repeats each use, so uses on lines that read alike count once.
  const counts = new Map([...byName].map(([name, uses]) => [name, new Set(uses.map(lineOf)).size]));
  return [...byName].flatMap(([name, uses]) => {
    const count = counts.get(name)!;
    const habits = [...counts].filter(([, other]) => other >= Math.max(2, count * 2)).map(([other]) => other);
    const suggestion = nearest(name, names, slips) ?? nearest(name, habits, 1);
    return uses.flatMap((use) => {
      const sight = sightOf(use);
      const severity = sight !== 'whole' && count >= HABIT ? undefined : severityIn(sight, Boolean(suggestion));
      const message = describe(use) + didYouMean(suggestion && spell(suggestion));
      return severity ? { rule, severity, place: placeOfAll(use.written), message } : [];
    });
  });
}

function lineOf({ written }: Use): string {
  const { source, offset } = placeOfAll(written);
  return `${source.positionOf(offset).line}:${source.lineAt(offset).slice(0, 200)}`;
}
