import type { Attributes } from '../../compiler/attributes.ts';
import type { Elements } from '../../dom/types.ts';
import type { Parse } from '../../expression/expression.ts';
import type { Scope } from '../../scope/scope.ts';
import type { Browser } from '../../browser/browser.ts';
import type { Sniffer } from '../../browser/sniffer.ts';
import type { NgModelController } from '../model-controller.ts';

/** An input with `ng-model`, and what its type may need. */
export interface Field {
  scope: Scope;
  element: Elements<HTMLInputElement>;
  attrs: Attributes;
  model: NgModelController;
  parse: Parse;
  browser: Browser;
  sniffer: Sniffer;
  filter(name: string): unknown;
}

/** Connects one kind of input to its model. */
export type InputType = (field: Field) => void;

/** Text that the browser could not read fails parsing, under the type's own error key. */
export function refuseBadInput({ element, model }: Field, errorKey: string): void {
  model.$$hasNativeValidators = Boolean(element[0].validity);
  if (!model.$$hasNativeValidators) return;
  model.$parsers.push((value: unknown) => {
    const { badInput, typeMismatch } = (element.prop('validity') ?? {}) as Partial<ValidityState>;
    if (!badInput && !typeMismatch) return value;
    model.$$parserName = errorKey;
    return undefined;
  });
}

/**
 * Follows a limit that is given as `min="…"` or `ng-min="…"`, and validates again when it changes. Returns its
 * current value, or nothing if the field has no such limit.
 */
export function followLimit<Limit>(
  { scope, attrs, model, parse }: Field,
  key: 'min' | 'max' | 'step',
  read: (raw: unknown) => Limit,
): (() => Limit) | undefined {
  const expression = attrs[`ng${key[0].toUpperCase()}${key.slice(1)}`];
  if (attrs[key] === undefined && !expression) return undefined;
  let raw: unknown = attrs[key] || parse(expression)(scope);
  let limit = read(raw);
  attrs.$observe(key, (value: unknown) => {
    if (value === raw) return;
    limit = read((raw = value));
    model.$validate();
  });
  return () => limit;
}
