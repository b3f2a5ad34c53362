import type { IInterpolateService, IParseService, IScope } from 'angular';
import { legacyError } from '../errors.ts';

/** One attribute of one element. */
interface Site {
  name: string;
  text: string | undefined;
  /** The scope that the element was written in. */
  scope: IScope;
  parse: IParseService;
  interpolate: IInterpolateService;
}

function accessor({ name, text = '', scope, parse }: Site): (...values: unknown[]) => unknown {
  const read = parse(text);
  return (...values) => {
    if (!values.length) return read(scope);
    if (read.assign) return read.assign(scope, values[0]);
    throw legacyError(
      'nonassign',
      DEV ? "The accessor '{0}' cannot write to \"{1}\". Put a property's name in the attribute." : '{0} {1}',
      name,
      text,
    );
  };
}

/** What each named binding gives to a directive. */
export const KINDS = {
  attribute: ({ text }) => text,
  evaluate: ({ text = '', scope }) => scope.$eval(text),
  // A controller's argument cannot change, so it stays live by being a function.
  bind:
    ({ text, scope, interpolate }) =>
    () =>
      text && interpolate(text)(scope),
  accessor,
  expression:
    ({ text = '', scope }) =>
    (locals?: object) =>
      scope.$eval(text, locals),
} satisfies Record<string, (site: Site) => unknown>;

export type Kind = keyof typeof KINDS;

export const isKind = (value: unknown): value is Kind => angular.isString(value) && Object.hasOwn(KINDS, value);
