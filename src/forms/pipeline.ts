// Typing, a change of the model and `$validate` are three entries to one pipeline. Each brings a pair of values to the
// check, and they differ only in which verdicts reach the model.
import { forEach } from '../util/collections.ts';
import { attempt, noop } from '../util/functions.ts';
import type { Callable, Task } from '../util/types.ts';
import { connect } from './access.ts';
import { check } from './check.ts';
import { swapClass } from './control.ts';
import { hasBadInput, stepsOf, type Model, type Steps } from './field.ts';
import { cancelDebounce, listen, schedule } from './timing.ts';

const allowsInvalid = (model: Model): unknown => model.$options.getOption('allowInvalid');

/** Makes the model follow a verdict on the candidate. `before` is what the scope is known to have. */
function publisher(model: Model): (isValid: unknown) => void {
  const [before, { candidate }] = [model.$modelValue, model.$$record];
  return (isValid) => {
    model.$modelValue = isValid ? candidate : undefined;
    if (model.$modelValue !== before) stepsOf(model).store(model);
  };
}

/** The entry for typing. */
export function commit(model: Model): void {
  const field = model.$$record;
  const { $viewValue: value } = model;
  cancelDebounce(model);
  // Bad input and no input are both empty, so only parsing can tell whether one has become the other.
  if (field.committed === value && !(value === '' && field.hidesBadInput)) return;
  stepsOf(model).showEmpty(model, value);
  field.committed = value;
  if (model.$pristine) model.$setDirty();
  stepsOf(model).parse(model);
}

const parse: Steps['parse'] = (model) => {
  const field = model.$$record;
  const { scope, steps } = field.context();
  let value = field.committed;
  model.$setValidity(field.parseKey, null);
  field.parseKey = 'parse';
  field.wasParsed = value === undefined ? undefined : true;
  for (let index = 0; field.wasParsed && index < model.$parsers.length; index++) {
    value = (model.$parsers[index] as Callable)(value);
    field.wasParsed = value !== undefined;
  }
  field.candidate = value;
  // Before its first digest, the field has not read the scope yet.
  if (Number.isNaN(model.$modelValue)) model.$modelValue = field.read(scope);

  const publish = publisher(model);
  const isEager = allowsInvalid(model);
  if (isEager) publish(true);
  steps.check(model, value, field.committed, isEager ? noop : publish);
};

/** The entry for `$validate`. Only a verdict that turns reaches the model, so an invalid value in it is left alone. */
export function revalidate(model: Model): void {
  if (Number.isNaN(model.$modelValue)) return;
  const { candidate, committed } = model.$$record;
  const [wasValid, isEager, publish] = [model.$valid, allowsInvalid(model), publisher(model)];
  stepsOf(model).check(model, candidate, committed, (isValid) => {
    if (!isEager && isValid !== wasValid) publish(isValid);
  });
}

/** The entry for a change of the model, which no verdict undoes. */
export function present(model: Model): void {
  const steps = stepsOf(model);
  const value = steps.format(model);
  if (value === model.$viewValue && !hasBadInput(model)) return;
  steps.showEmpty(model, value);
  model.$viewValue = model.$$record.committed = value;
  model.$render();
  steps.check(model, model.$modelValue, model.$viewValue, noop);
}

export const PIPELINE: Steps = {
  connect,
  listen,
  schedule,
  parse,
  check,
  store(model) {
    const field = model.$$record;
    const { scope, services } = field.context();
    field.write(scope, model.$modelValue);
    forEach(model.$viewChangeListeners, (listener: Task) => attempt(listener, services.onError));
  },
  adopt(model, value) {
    model.$modelValue = model.$$record.candidate = value;
    model.$$record.wasParsed = undefined;
    model.$processModelValue();
  },
  format: ({ $formatters, $modelValue }) =>
    $formatters.reduceRight((value, format) => (format as Callable)(value), $modelValue),
  showEmpty(model, viewValue) {
    if (model.$isEmpty(viewValue)) swapClass(model, 'ng-not-empty', 'ng-empty');
    else swapClass(model, 'ng-empty', 'ng-not-empty');
  },
};
