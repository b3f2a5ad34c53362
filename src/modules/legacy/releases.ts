import { legacyError } from './errors.ts';

/** A release as a number that sorts: 1.4.8 is 408. */
export type Release = number;

const LAST_PATCH = 99;

export const minorOf = (release: Release): number => Math.floor(release / 100);

/** Reads '1.x.y', or '1.x' for the last release of that line. */
export function readRelease(text: unknown): Release {
  const match = angular.isString(text) && /^1\.([0-8])(?:\.(\d+))?$/.exec(text);
  if (match) return Number(match[1]) * 100 + Math.min(Number(match[2] ?? LAST_PATCH), LAST_PATCH);
  throw legacyError('version', DEV ? "{0} is not a release. Pass a string from '1.0' to '1.8'." : '{0}', text);
}

/** The first and the last release that had something. Here a first release of '1.x' means 1.x.0. */
export type Span = readonly [first: string, last: string];

export function spans([first, last]: Span, release: Release): boolean {
  const start = readRelease(first.length > 3 ? first : `${first}.0`);
  return start <= release && release <= readRelease(last);
}
