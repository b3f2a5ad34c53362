import { csp } from '../dom/page.ts';
import type { Parse } from '../expression/expression.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { DigestHost } from './digest.ts';
import type { DigestHooks } from './probe.ts';
import { createRootScope } from './scope.ts';

export function rootScopeProvider() {
  let ttl = 10;
  const create = (onError: ExceptionHandler, parse: Parse, host: DigestHost, hooks: DigestHooks): unknown =>
    createRootScope({ parse, host, onError, hooks, ttl: () => ttl, mayGenerate: !csp().noUnsafeEval });
  return {
    digestTtl: (value: number = ttl): number => (ttl = value),
    $get: ['$exceptionHandler', '$parse', '$browser', '$$hooks', create],
  };
}
