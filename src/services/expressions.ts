// The providers that wire the expression and scope layers to the injector.
import { csp } from '../dom/page.ts';
import { compose } from '../expression/closures.ts';
import type { Parse } from '../expression/expression.ts';
import { generate } from '../expression/generate.ts';
import { createInterpolate, type Trust } from '../expression/interpolate.ts';
import type { CharacterTest } from '../expression/lexer.ts';
import { createParse } from '../expression/parse.ts';
import type { Grammar } from '../expression/parser.ts';
import type { FilterLookup } from '../expression/runtime.ts';
import { createRootScope } from '../scope/scope.ts';
import { withAccessors } from '../util/settings.ts';
import type { ExceptionHandler } from '../util/types.ts';
import type { Browser } from './browser.ts';

export function parseProvider() {
  const grammar: Grammar = {
    identifiers: {},
    literals: new Map(Object.entries({ true: true, false: false, null: null, undefined })),
  };
  const provider = {
    addLiteral: (word: string, value: unknown): void => void grammar.literals.set(word, value),
    setIdentifierFns(start?: CharacterTest, rest?: CharacterTest): unknown {
      grammar.identifiers = { start, continue: rest };
      return provider;
    },
    $get: [
      '$filter',
      (filters: FilterLookup) => createParse(grammar, csp().noUnsafeEval ? compose : generate, filters),
    ],
  };
  return provider;
}

export function interpolateProvider() {
  const settings = { startSymbol: '{{', endSymbol: '}}' };
  // Read on each use: ui-grid's specs, for one, change the symbols once the service exists.
  const create = (parse: Parse, onError: ExceptionHandler, trust: Trust): unknown =>
    createInterpolate(settings, { parse, trust, onError });
  const provider = withAccessors(settings, { $get: ['$parse', '$exceptionHandler', '$sce', create] });
  for (const name of ['startSymbol', 'endSymbol'] as const) {
    const access = provider[name];
    // An empty symbol would match everywhere, so it only reads the setting.
    provider[name] = (symbol) => access(symbol || undefined);
  }
  return provider;
}

export function rootScopeProvider() {
  let ttl = 10;
  const create = (onError: ExceptionHandler, parse: Parse, host: Browser): unknown =>
    createRootScope({ parse, host, onError, ttl: () => ttl, mayGenerate: !csp().noUnsafeEval });
  return {
    digestTtl: (value: number = ttl): number => (ttl = value),
    $get: ['$exceptionHandler', '$parse', '$browser', create],
  };
}
