import type { Q } from '../async/q.ts';
import { codedError, describe } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isThenable } from '../util/kinds.ts';
import type { Dictionary } from '../util/types.ts';
import type { Control, Validity } from './control.ts';

export type Validator = (modelValue: unknown, viewValue: unknown) => unknown;

export interface Validated extends Control {
  $validators: Dictionary<Validator>;
  $asyncValidators: Dictionary<Validator>;
  /** Whether the parsers took the view's value. Undefined when they did not run. */
  $$parserValid: boolean | undefined;
  /** The error key for a value that they did not take. */
  $$parserName: string;
  $$validationCount: number;
}

/** Checks a value in three stages, each only if the one before passed: parsing, validators, async validators. */
export function runValidation(
  model: Validated,
  [modelValue, viewValue]: unknown[],
  q: Q,
  done: (isValid: boolean) => void,
): void {
  const run = ++model.$$validationCount;
  // A slow answer about an earlier value must not overrule a later one.
  const isCurrent = (): boolean => run === model.$$validationCount;
  const report = (key: string, validity: Validity): unknown => isCurrent() && model.$setValidity(key, validity);
  const finish = (isValid: boolean): unknown => isCurrent() && done(isValid);
  const skip = (validators: object): void => Object.keys(validators).forEach((key) => report(key, null));

  if (model.$$parserValid === false) [model.$validators, model.$asyncValidators].forEach(skip);
  report(model.$$parserName, model.$$parserValid ?? null);
  if (model.$$parserValid === false) return void finish(false);

  let isValid = true;
  for (const [key, validate] of Object.entries(model.$validators)) {
    const passes = Boolean(validate(modelValue, viewValue));
    isValid &&= passes;
    report(key, passes);
  }
  if (!isValid) {
    skip(model.$asyncValidators);
    return void finish(false);
  }

  const answers = Object.entries(model.$asyncValidators).map(([key, validate]) => {
    const answer = validate(modelValue, viewValue);
    if (!isThenable(answer)) {
      throw codedError(
        'ngModel:nopromise',
        `The async validator '${key}' returned ${describe(answer)}`,
        DEV && 'Return a promise, or move it to $validators.',
      );
    }
    report(key, undefined);
    return answer.then(
      () => report(key, true),
      () => report(key, (isValid = false)),
    );
  });
  if (answers.length) q.all(answers).then(() => finish(isValid), noop);
  else finish(true);
}
