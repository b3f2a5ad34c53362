import { codedError, describe, errorFactory } from '../util/errors.ts';
import { markStock } from '../util/functions.ts';
import { stringify } from '../util/json.ts';
import type { ExceptionHandler, Task } from '../util/types.ts';
import { intercept, type Expression, type Listener, type Parse, type Watchable } from './expression.ts';
import { splitSegments, type Segments, type Symbols } from './segments.ts';

export interface Interpolation extends Expression {
  (context?: unknown): string | undefined;
  exp: string;
  expressions: string[];
}

export interface Interpolate {
  (text: string, mustHaveExpression?: false, context?: string | null, allOrNothing?: boolean): Interpolation;
  (
    text: string,
    mustHaveExpression: boolean,
    context?: string | null,
    allOrNothing?: boolean,
  ): Interpolation | undefined;
  startSymbol(): string;
  endSymbol(): string;
}

/** The part of `$sce` that interpolation needs. */
export interface Trust {
  getTrusted(context: string, value: unknown): unknown;
  valueOf(value: unknown): unknown;
}

export interface InterpolationHooks {
  /** The text that `{{ }}` shows for a value that is no string or number. */
  toText?(value: unknown): string;
}

export interface InterpolationServices {
  hooks: InterpolationHooks;
  parse: Parse;
  trust: Trust;
  onError: ExceptionHandler;
}

/** In these contexts the joined text is checked. In the others a trusted value must stand alone. */
const JOINABLE_CONTEXTS = ['url', 'mediaUrl'];

/** `angular.$interpolateMinErr`, which AngularJS's own ngMessageFormat reports through. */
export const interpolationErrors = Object.assign(errorFactory('$interpolate'), {
  throwNoconcat(text: string): never {
    throw codedError(
      '$interpolate:noconcat',
      `A trusted value cannot be joined from parts: ${text}`,
      DEV && 'Build the whole value in a controller, and bind it alone.',
    );
  },
  interr: (text: string, cause: unknown): Error =>
    Object.assign(codedError('$interpolate:interr', `Could not interpolate ${text}\n${describe(cause)}`), { cause }),
});

/** `$interpolate`. */
export function createInterpolate(symbols: Symbols, services: InterpolationServices): Interpolate {
  const { parse, trust, hooks, onError } = services;

  function $interpolate(text: string, mustHaveExpression?: boolean, context?: string | null, allOrNothing?: boolean) {
    const source = typeof text === 'string' ? text : String(text);
    if (mustHaveExpression && !source.includes(symbols.startSymbol)) return undefined;
    const segments = splitSegments(source, symbols);
    if (mustHaveExpression && !segments.expressions.length) return undefined;
    return new Template(source, segments, { parse, trust, hooks, onError, context, allOrNothing }).toFunction();
  }
  $interpolate.startSymbol = (): string => symbols.startSymbol;
  $interpolate.endSymbol = (): string => symbols.endSymbol;
  return markStock($interpolate) as Interpolate;
}

interface TemplateOptions extends InterpolationServices {
  context?: string | null;
  allOrNothing?: boolean;
}

class Template {
  readonly #text: string;
  readonly #segments: Segments;
  readonly #options: TemplateOptions;
  readonly #parts: Expression[];
  readonly #isLoneBinding: boolean;
  readonly #isJoinable: boolean;

  constructor(text: string, segments: Segments, options: TemplateOptions) {
    this.#text = text;
    this.#segments = segments;
    this.#options = options;
    this.#isLoneBinding = segments.expressions.length === 1 && !segments.literals.join('');
    this.#isJoinable = JOINABLE_CONTEXTS.includes(options.context!);
    // A lone URL stays wrapped until the end, where its trust is what lets it through.
    const prepare = this.#isJoinable && this.#isLoneBinding ? undefined : (value: unknown) => this.#toText(value);
    this.#parts = segments.expressions.map((source) => options.parse(source, prepare));
  }

  toFunction(): Interpolation {
    const parts = this.#parts;
    const interpolation = (context?: unknown): unknown => {
      try {
        return this.#join(parts.map((part) => part(context)));
      } catch (error) {
        return this.#report(error);
      }
    };
    return Object.assign(interpolation, {
      exp: this.#text,
      expressions: this.#segments.expressions,
      $$watchDelegate: this.#watchDelegate(),
    }) as Interpolation;
  }

  #watchDelegate(): (scope: Watchable, listener: Listener) => Task {
    const parts = this.#parts;
    if (!parts.length) {
      const fixed = Object.assign(() => this.#join([]), { constant: true });
      return (scope, listener) => scope.$watch(fixed, listener);
    }
    if (parts.length === 1 && !this.#options.context) {
      const whole = this.#isLoneBinding ? parts[0] : intercept(parts[0], (value) => this.#join([value]));
      return (scope, listener) => scope.$watch(whole, listener);
    }
    return (scope, listener) => {
      let last: [unknown] | undefined;
      return scope.$watchGroup(parts, (values) => {
        const text = this.#join(values);
        const [previous] = last ?? [text];
        last = [text];
        listener(text, previous, scope);
      });
    };
  }

  #toText(raw: unknown): string | undefined {
    const { context, trust, hooks, allOrNothing } = this.#options;
    if (!context && (typeof raw === 'string' || typeof raw === 'number')) return `${raw}`;
    try {
      const value = context && !this.#isJoinable ? trust.getTrusted(context, raw) : trust.valueOf(raw);
      return allOrNothing && value === undefined ? undefined : (hooks.toText ?? stringify)(value);
    } catch (error) {
      return this.#report(error);
    }
  }

  #join(values: unknown[]): unknown {
    const { context, trust, allOrNothing } = this.#options;
    if (allOrNothing && values.includes(undefined)) return undefined;
    if (this.#isJoinable && this.#isLoneBinding) return trust.getTrusted(context!, values[0]);
    if (context && !this.#isJoinable && values.length && !this.#isLoneBinding) {
      interpolationErrors.throwNoconcat(this.#text);
    }
    const { literals } = this.#segments;
    let text = literals[0];
    for (let index = 0; index < values.length; index++) text += (values[index] ?? '') + literals[index + 1];
    return this.#isJoinable ? trust.getTrusted(context!, text) : text;
  }

  #report(cause: unknown): undefined {
    this.#options.onError(interpolationErrors.interr(this.#text, cause));
  }
}
