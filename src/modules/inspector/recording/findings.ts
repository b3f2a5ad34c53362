// Turns a recording's sums into a few things worth mending. A kind of finding about watchers is a row of data.
import { counted } from '../text.ts';
import type { Finding, WatcherCost } from '../types.ts';
import type { TimedDigest } from './probe.ts';
import { LARGE } from './symptoms.ts';

export interface Tally extends WatcherCost {
  /** How many digests it ran in, and the number of the last. */
  digests: number;
  lastDigest: number;
  couldBeOneTime: boolean;
  isLarge: boolean;
  makesNewLists: boolean;
}

interface Rule {
  kind: Finding['kind'];
  applies(tally: Tally): boolean;
  problem(tally: Tally): string;
  mend: string;
}

const MOST_OF_A_KIND = 3;
/** Fewer digests than this say little about what never happens. */
const ENOUGH_DIGESTS = 5;

const RULES: Rule[] = [
  {
    kind: 'large-deep-watch',
    applies: ({ isLarge }) => isLarge,
    problem: ({ runs }) => `A deep watch of ${LARGE} values or more ran ${counted(runs, 'time')}.`,
    mend: 'Watch the fields that matter, use $watchCollection, or replace the object when it changes and watch that.',
  },
  {
    kind: 'new-list',
    applies: ({ makesNewLists }) => makesNewLists,
    problem: ({ runs }) => `Returns a new list each time, and ran ${counted(runs, 'time')}.`,
    mend: 'Work the list out in the controller when its inputs change, and bind to the result.',
  },
  {
    kind: 'never-changes',
    applies: (tally) =>
      tally.couldBeOneTime && !tally.changes && tally.digests >= ENOUGH_DIGESTS && !tally.makesNewLists,
    problem: ({ runs }) => `Ran ${counted(runs, 'time')} and never changed.`,
    mend: 'If it cannot change once it is shown, put :: before it to make it one-time.',
  },
];

function idleTimers(digests: TimedDigest[]): Finding[] {
  const timers = new Map<string, TimedDigest[]>();
  for (const digest of digests) {
    if (digest.kind !== '$timeout' && digest.kind !== '$interval') continue;
    if (!timers.get(digest.cause)?.push(digest)) timers.set(digest.cause, [digest]);
  }
  return [...timers.values()]
    .filter((ticks) => ticks.length >= ENOUGH_DIGESTS && !ticks.some(({ hadEffect }) => hadEffect))
    .map((ticks): Finding => ({
      kind: 'idle-timer',
      subject: ticks[0].cause,
      component: null,
      problem: `Started ${counted(ticks.length, 'digest')}, and none changed anything.`,
      mend: `Pass false as ${ticks[0].kind}'s invokeApply argument, and call $evalAsync when there is news.`,
      time: ticks.reduce((total, { time }) => total + time, 0),
    }));
}

const costliestFirst = (findings: Finding[]): Finding[] => findings.sort((a, b) => b.time - a.time);

export function findingsOf(tallies: Tally[], digests: TimedDigest[]): Finding[] {
  const byKind = RULES.map(({ kind, applies, problem, mend }) =>
    tallies.filter(applies).map((tally): Finding => {
      const { expression, component, time } = tally;
      return { kind, subject: expression, component, problem: problem(tally), mend, time };
    }),
  );
  return costliestFirst(
    [...byKind, idleTimers(digests)].flatMap((all) => costliestFirst(all).slice(0, MOST_OF_A_KIND)),
  );
}
