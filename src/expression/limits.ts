import { codedError } from '../util/errors.ts';

// Far above real use, and far below what would overflow the stack or an engine's limit on arguments.
export const MAX_LENGTH = 1_000_000;
export const MAX_DEPTH = 500;
export const MAX_ARGUMENTS = 10_000;

export function limitError(source: string, limit: string): Error {
  return codedError(
    '$parse:limit',
    `More than ${limit} in [${source.slice(0, 60)}…]`,
    DEV && 'Move the data or the logic into a controller.',
  );
}
