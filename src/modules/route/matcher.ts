// Matches addresses in time proportional to (steps × characters). A backtracking regular expression for
// `/:a*/:b*/:c*/end` takes cubic time on an address that is a long run of slashes.
import { parsePath, type PathKey, type Step } from './pattern.ts';

export interface PathMatcher {
  keys: PathKey[];
  regexp: RegExp;
}

interface CompiledStep extends Step {
  sticky: RegExp;
}

interface Match {
  end: number;
  captures: Map<PathKey, string>;
}

// A path may hold a decoded `?` or `#`, as it does after `redirectTo: '/list?page=1'`, and still reach its route.
const ENDING = '(?:[?#]|$)';
const isEnding = (text: string, at: number): boolean => at === text.length || text[at] === '?' || text[at] === '#';

/** Where the step's text, or one character of its run, ends if it begins at `at`; -1 if it is not there. */
function advance({ sticky }: CompiledStep, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

function matchSteps(steps: CompiledStep[], text: string): Match | undefined {
  const match: Match = { end: 0, captures: new Map() };
  // The first success ends the search, so a place that a step has been to before can only fail again.
  const entered: Uint8Array[] = [];
  const crossed: Uint8Array[] = [];

  function isFirstVisit(record: Uint8Array[], index: number, at: number): boolean {
    const places = (record[index] ??= new Uint8Array(text.length + 1));
    return places[at] ? false : Boolean((places[at] = 1));
  }

  function matchRun(index: number, start: number): boolean {
    const step = steps[index];
    const canCross = (at: number): boolean => advance(step, text, at) >= 0 && isFirstVisit(crossed, index, at);
    let end = start;
    if (step.repeat === 'shortest') {
      do if (!canCross(end++)) return false;
      while (!matchFrom(index + 1, end));
    } else {
      while (canCross(end)) end++;
      while (end > start && !matchFrom(index + 1, end)) end--;
      if (end === start) return false;
    }
    if (step.key) match.captures.set(step.key, text.slice(start, end));
    return true;
  }

  function matchText(index: number, at: number): boolean {
    const end = advance(steps[index], text, at);
    return end >= 0 && matchFrom(index + 1, end);
  }

  function matchFrom(index: number, at: number): boolean {
    const step = steps[index];
    if (!step) return isEnding(text, (match.end = at));
    const matchStep = step.repeat ? matchRun : matchText;
    if (!step.optional) return matchStep(index, at);
    if (!isFirstVisit(entered, index, at)) return false;
    const isPresent = step.ownsSlash
      ? text[at] === '/' && (matchRun(index, at + 1) || matchFrom(index + 1, at + 1))
      : matchStep(index, at);
    return isPresent || matchFrom(index + 1, at);
  }

  return matchFrom(0, 0) ? match : undefined;
}

function sourceOf({ source, optional, repeat, key, ownsSlash }: Step): string {
  const run = source + (repeat === 'shortest' ? '+?' : repeat ? '+' : '');
  const piece = (key ? `(${run})` : run) + (optional ? '?' : '');
  return ownsSlash ? `(?:\\/${piece})?` : piece;
}

/**
 * Apps read a route's `regexp` to mark the active link, and some replace it. So it is a real RegExp with an equivalent
 * source, whose `exec`, and therefore `test`, runs the bounded search.
 */
export function createMatcher(path: string, ignoresCase: boolean): PathMatcher {
  const flags = ignoresCase ? 'i' : '';
  const alternatives = parsePath(path).map((steps) =>
    steps.map((step) => ({ ...step, sticky: new RegExp(step.source, `${flags}y`) })),
  );
  const keys = alternatives.flat().flatMap((step) => step.key ?? []);

  function exec(subject: unknown): (string | undefined)[] | null {
    const input = String(subject);
    for (const steps of alternatives) {
      const match = matchSteps(steps, input);
      if (!match) continue;
      const groups = [input.slice(0, match.end + 1), ...keys.map((key) => match.captures.get(key))];
      return Object.assign(groups, { index: 0, input, groups: undefined });
    }
    return null;
  }

  const source = alternatives.map((steps) => `^${steps.map(sourceOf).join('')}${ENDING}`).join('|');
  const regexp = Object.defineProperty(new RegExp(source, flags), 'exec', {
    value: exec,
    writable: true,
    configurable: true,
  });
  return { keys, regexp };
}
