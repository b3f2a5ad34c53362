import type { Expression, Parse } from '../expression/expression.ts';
import { identity } from '../util/functions.ts';
import { capitalize } from '../util/text.ts';
import { CONTEXTS } from './contexts.ts';
import type { SceDelegate } from './sce-delegate.ts';

export interface Sce extends SceDelegate {
  isEnabled(): boolean;
  parseAs(context: string, source: unknown): Expression;
  getTrustedHtml(value: unknown): string;
  getTrustedUrl(value: unknown): string;
  getTrustedMediaUrl(value: unknown): string;
  getTrustedResourceUrl(value: unknown): string;
}

const DISABLED: SceDelegate = { trustAs: (_, value) => value, getTrusted: (_, value) => value, valueOf: identity };

function createSce(parse: Parse, delegate: SceDelegate, enabled: boolean): Sce {
  const { trustAs, getTrusted, valueOf } = enabled ? delegate : DISABLED;

  function parseAs(context: string, source: unknown): Expression {
    const expression = parse(source);
    // The template's author wrote a constant literal, so it is as trusted as the template.
    if (expression.literal && expression.constant) return expression;
    return parse(source, (value) => sce.getTrusted(context, value));
  }

  const sce = { ...CONTEXTS, isEnabled: () => enabled, trustAs, getTrusted, valueOf, parseAs };
  for (const [verb, method] of Object.entries({ trustAs, getTrusted, parseAs })) {
    for (const context of Object.values(CONTEXTS)) {
      Object.assign(sce, { [verb + capitalize(context)]: (value: unknown) => method(context, value) });
    }
  }
  return sce as unknown as Sce;
}

export function sceProvider() {
  let isEnabled = true;
  return {
    enabled: (...given: [enabled?: unknown]): boolean => (given.length ? (isEnabled = Boolean(given[0])) : isEnabled),
    $get: ['$parse', '$sceDelegate', (parse: Parse, delegate: SceDelegate) => createSce(parse, delegate, isEnabled)],
  };
}
