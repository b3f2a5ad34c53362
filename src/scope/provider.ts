import { csp } from '../dom/page.ts';
import type { Parse } from '../expression/expression.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { DigestHost } from './digest.ts';
import { createRootScope } from './scope.ts';

export function rootScopeProvider() {
  let ttl = 10;
  const create = (onError: ExceptionHandler, parse: Parse, host: DigestHost): unknown =>
    createRootScope({ parse, host, onError, ttl: () => ttl, mayGenerate: !csp().noUnsafeEval });
  return {
    digestTtl: (value: number = ttl): number => (ttl = value),
    $get: ['$exceptionHandler', '$parse', '$browser', create],
  };
}
