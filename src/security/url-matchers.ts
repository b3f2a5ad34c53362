import { isSameOrigin, type Address } from '../dom/url.ts';
import { codedError, describe } from '../util/errors.ts';
import { isRegExp, isString } from '../util/kinds.ts';
import { anchored } from '../util/text.ts';

export type UrlMatcher = 'self' | Pick<RegExp, 'test'>;

/** What `*` stops at. */
const DELIMITERS = ':/.?&;';

/** An entry of a resource URL list, made to match whole addresses. */
export function toUrlMatcher(entry: unknown): UrlMatcher {
  if (entry === 'self' || entry instanceof Wildcard) return entry;
  if (isRegExp(entry)) return anchored(entry.source);
  if (!isString(entry)) {
    throw codedError(
      '$sce:imatcher',
      `Not a URL pattern: ${describe(entry)}`,
      DEV && "Use 'self', a string or a RegExp.",
    );
  }
  if (entry.includes('***'))
    throw codedError('$sce:iwcard', `'***' in the URL pattern ${entry}`, DEV && 'Use * or **.');
  return new Wildcard(entry);
}

export function matchesUrl(matcher: UrlMatcher, url: Address | undefined): boolean {
  if (matcher !== 'self') return Boolean(url && matcher.test(url.href));
  return isSameOrigin(url, window.location.href) || isSameOrigin(url, document.baseURI);
}

/** A pattern with `*` and `**`. It follows every way of matching at once, where a RegExp would backtrack. */
class Wildcard {
  readonly source: string;
  readonly steps: string[];

  constructor(source: string) {
    this.source = source;
    this.steps = source.match(/\*\*|[^]/g) ?? [];
  }

  test(text: string): boolean {
    const { steps } = this;
    const withSkips = (step: number): number[] => (steps[step]?.[0] === '*' ? [step, step + 1] : [step]);
    let reached = withSkips(0);
    for (let index = 0; index < text.length && reached.length; index++) {
      const next = reached.flatMap((step) => {
        if (steps[step] === '**') return withSkips(step);
        if (steps[step] === '*') return DELIMITERS.includes(text[index]) ? [] : withSkips(step);
        return steps[step] === text[index] ? withSkips(step + 1) : [];
      });
      reached = [...new Set(next)];
    }
    return reached.includes(steps.length);
  }
}
