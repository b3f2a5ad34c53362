// A check goes through rounds: parsing, the validators, and the asynchronous ones. Once a round has failed, the keys of
// those after it are skipped.
import { hasOwn } from '../util/collections.ts';
import { codedError, describe } from '../util/errors.ts';
import { noop } from '../util/functions.ts';
import { isThenable } from '../util/kinds.ts';
import type { Callable } from '../util/types.ts';
import type { Model, Steps } from './field.ts';

type Rules = Model['$validators'];

export const check: Steps['check'] = (model, modelValue, viewValue, conclude) => {
  const field = model.$$record;
  const { q, hooks } = field.context().services;
  const turn = ++field.turn;
  const { wasParsed, parseKey } = field;
  const waits: unknown[] = [];
  let isValid = wasParsed !== false;

  function rule(key: string, status: unknown): void {
    if (turn === field.turn) model.$setValidity(key, status);
  }

  function round(rules: Rules, judge: (key: string, result: unknown) => void): void {
    const isSkipped = !isValid;
    for (const key in rules) {
      if (!hasOwn(rules, key)) continue;
      // Not called as a method: validators have never had a `this`.
      const validator = rules[key] as Callable;
      if (!isSkipped) judge(key, validator(modelValue, viewValue));
      else if (wasParsed !== false || key !== parseKey) rule(key, null);
    }
  }

  function judgeNow(key: string, result: unknown): void {
    const status = hooks.verdictOf ? hooks.verdictOf(result) : Boolean(result);
    isValid &&= Boolean(status);
    rule(key, status);
  }

  function judgeLater(key: string, result: unknown): void {
    if (!isThenable(result)) {
      throw codedError(
        'ngModel:nopromise',
        `The asynchronous validator '${key}' gave ${describe(result)}`,
        DEV && 'Return a promise from it, or move it to $validators.',
      );
    }
    rule(key, undefined);
    waits.push(
      result.then(
        () => rule(key, true),
        () => rule(key, (isValid = false)),
      ),
    );
  }

  const finish = (): void => void (turn === field.turn && conclude(isValid));

  rule(parseKey, wasParsed ?? null);
  round(model.$validators, judgeNow);
  round(model.$asyncValidators, judgeLater);
  if (waits.length) q.all(waits).then(finish, noop);
  else finish();
};
