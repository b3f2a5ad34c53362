import { codedError, describe } from '../util/errors.ts';
import { listOf } from '../util/iteration.ts';

/** The items that `filter` or `orderBy` was given. */
export function listInput(value: unknown, filter: 'filter' | 'orderBy'): ArrayLike<unknown> {
  const list = listOf(value);
  if (list) return list;
  throw codedError(
    `${filter}:notarray`,
    `${filter} needs a list, not ${describe(value)}`,
    DEV && "Pass an array or a collection. In ng-repeat, put 'track by' after the filters.",
  );
}
