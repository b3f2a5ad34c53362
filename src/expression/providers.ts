import { withAccessors } from '../util/settings.ts';
import type { ExceptionHandler } from '../util/types.ts';
import { compose } from './closures.ts';
import type { Parse } from './expression.ts';
import { generate } from './generate.ts';
import { createInterpolate, type InterpolationHooks, type Trust } from './interpolate.ts';
import type { CharacterTest } from './lexer.ts';
import { createParse } from './parse.ts';
import type { Grammar } from './parser.ts';
import type { FilterLookup } from './runtime.ts';

/** `mayGenerate` tells whether the page's policy allows code to be made from text. */
export function parseProvider(mayGenerate: () => boolean) {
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
    $get: ['$filter', (filters: FilterLookup) => createParse(grammar, mayGenerate() ? generate : compose, filters)],
  };
  return provider;
}

export function interpolateProvider() {
  const settings = { startSymbol: '{{', endSymbol: '}}' };
  // Read on each use: ui-grid's specs, for one, change the symbols once the service exists.
  const create = (parse: Parse, onError: ExceptionHandler, trust: Trust, hooks: InterpolationHooks): unknown =>
    createInterpolate(settings, { parse, trust, onError, hooks });
  const provider = withAccessors(settings, { $get: ['$parse', '$exceptionHandler', '$sce', '$$hooks', create] });
  for (const name of ['startSymbol', 'endSymbol'] as const) {
    const access = provider[name];
    // An empty symbol would match everywhere, so it only reads the setting.
    provider[name] = (symbol) => access(symbol || undefined);
  }
  return provider;
}
