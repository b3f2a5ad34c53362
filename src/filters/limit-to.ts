import { listOf } from '../util/iteration.ts';
import { isNumber, isString } from '../util/kinds.ts';

/** The first `limit` items or characters from `begin`, or with a negative limit the last before it. */
export function limitTo(input: unknown, givenLimit: unknown, givenBegin?: unknown): unknown {
  const limit = Math.abs(Number(givenLimit)) === Infinity ? Number(givenLimit) : parseInt(givenLimit as string, 10);
  const list = Number.isNaN(limit) ? undefined : isNumber(input) ? String(input) : listOf(input);
  if (list === undefined) return input;

  const offset = (!Number.isNaN(Number(givenBegin)) && parseInt(givenBegin as string, 10)) || 0;
  const begin = offset < 0 ? Math.max(0, list.length + offset) : offset;
  const [from, to] =
    limit >= 0 ? [begin, begin + limit] : begin ? [Math.max(0, begin + limit), begin] : [limit, list.length];
  return isString(list) ? list.slice(from, to) : Array.prototype.slice.call(list, from, to);
}
