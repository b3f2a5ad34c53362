import { interpolateError } from './errors.ts';
import { parseMessage, type Message } from './parser.ts';
import { compile, evaluate, type Join, type Tools } from './template.ts';
import { watchTemplate, type Listener } from './watch.ts';

type Sce = Pick<angular.ISCEService, 'getTrusted'> & { valueOf(value: unknown): unknown };
type Locale = angular.ILocaleService & { pluralCat(count: number): string };

export interface Interpolation {
  (context?: unknown): string | undefined;
  exp: string;
  /** The source of each outermost expression. */
  expressions: string[];
  /** `$watch` hands the watching over to this. */
  $$watchDelegate(scope: angular.IScope, listener: Listener): () => void;
}

export interface MessageFormat {
  /** Takes the arguments of `$interpolate`. */
  interpolate(
    text: string,
    mustHaveExpression?: boolean,
    trustedContext?: string,
    allOrNothing?: boolean,
  ): Interpolation | undefined;
}

/** A URL may be built from pieces, since the whole can be checked. Other trusted values must come in one piece. */
const isUrlContext = (context: string | undefined): boolean => context === 'url' || context === 'mediaUrl';

function assertFitForContext(message: Message, text: string, context: string): void {
  if (message.some((part) => typeof part !== 'string' && part.kind !== 'placeholder')) {
    throw interpolateError(
      'unsafe',
      DEV ? 'A plural or select cannot give a trusted value ({1}): {0}. Choose the value in code.' : '{0} {1}',
      text,
      context,
    );
  }
  if (message.length > 1 && !isUrlContext(context)) {
    throw interpolateError(
      'noconcat',
      DEV ? 'A trusted value ({1}) cannot be joined from pieces: {0}. Bind one expression.' : '{0} {1}',
      text,
      context,
    );
  }
}

/** Makes `$$messageFormat`. */
export function createMessageFormat(
  parse: Tools['parse'],
  locale: Locale,
  sce: Sce,
  handleException: angular.IExceptionHandlerService,
): MessageFormat {
  function toText(value: unknown, text: string, context?: string): string | undefined {
    try {
      const plain: unknown = context ? sce.getTrusted(context, value) : sce.valueOf(value);
      return plain === undefined ? undefined : angular.$$stringify(plain);
    } catch (error) {
      handleException(interpolateError('interr', DEV ? 'Cannot show {0}: {1}' : '{0} {1}', text, String(error)));
      return undefined;
    }
  }

  return {
    interpolate(text, mustHaveExpression, trustedContext, allOrNothing) {
      // The compiler asks this of every text node and attribute.
      if (mustHaveExpression && !text.includes('{{')) return undefined;
      const message = parseMessage(text);
      const expressions = message.flatMap((part) => (typeof part === 'string' ? [] : part.source));
      if (mustHaveExpression && expressions.length === 0) return undefined;
      if (trustedContext) assertFitForContext(message, text, trustedContext);

      const checksWhole = isUrlContext(trustedContext) && message.length > 1;
      const template = compile(message, {
        parse,
        pluralCategory: (count) => locale.pluralCat(count),
        toText: (value) => toText(value, text, checksWhole ? undefined : trustedContext),
      });
      const join: Join = (texts) => {
        if (allOrNothing && texts.includes(undefined)) return undefined;
        return checksWhole ? toText(texts.join(''), text, trustedContext) : texts.join('');
      };

      return Object.assign((context?: unknown) => join(evaluate(template, context)), {
        exp: text,
        expressions,
        $$watchDelegate: (scope: angular.IScope, listener: Listener) => watchTemplate(scope, template, join, listener),
      });
    },
  };
}
