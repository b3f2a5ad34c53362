import type { Expression, Interceptor, Parse } from '../expression/expression.ts';
import { cached } from '../util/collections.ts';
import { isStock } from '../util/functions.ts';
import { isString } from '../util/kinds.ts';

/** `$parse` with a fixed interceptor. Unless `$parse` is decorated, all the rows of a list share one result. */
export function interceptedBy(parse: Parse, interceptor: Interceptor): (source: unknown) => Expression {
  const known = new Map<unknown, Expression>();
  const make = (source: unknown): Expression => parse(source, interceptor);
  return (source) => (isString(source) && isStock(parse) ? cached(known, source, make) : make(source));
}
