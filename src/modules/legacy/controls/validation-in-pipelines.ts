// Before `$validators`, a check was one more parser and formatter, which blanked a value that failed it. So undefined
// was an ordinary result, and `$setViewValue` did no more than run the parsers and store what came out.
import type { IParseService, IScope } from 'angular';
import type { Feature } from '../setup.ts';
import { eachModel, wrapInputs, type Model } from './each.ts';

type Checks = Model['$validators'];

/** A change to one of these limits did not check the present value again. */
const CHECKED_ONCE = ['email', 'max', 'maxlength', 'min', 'minlength', 'pattern', 'url'];

function passes(model: Model, checks: Checks, names: string[], value: unknown): boolean {
  let hasPassed = true;
  for (const name of names) {
    // After one check has failed, the later ones met a blank value.
    const given: unknown = hasPassed || name === 'required' ? value : undefined;
    const isValid: boolean = Boolean(checks[name](given, given));
    model.$setValidity(name, isValid);
    hasPassed &&= isValid;
  }
  return hasPassed;
}

function takeViewValues(model: Model, scope: IScope, assign: (value: unknown) => void, relied: () => void): void {
  function take(viewValue: unknown): void {
    if (viewValue === model.$viewValue && model.$pristine) relied();
    model.$viewValue = model.$$lastCommittedViewValue = viewValue;
    model.$$updateEmptyClasses?.(viewValue);
    if (model.$pristine) model.$setDirty();
    const value = model.$parsers.reduce((parsed, parse) => parse(parsed), viewValue);
    if (value === undefined && viewValue !== undefined && model.$valid) relied();
    if (value === model.$modelValue) return;
    model.$modelValue = model.$$rawModelValue = value;
    assign(value);
    for (const listener of model.$viewChangeListeners) listener();
  }
  model.$setViewValue = (viewValue) => (scope.$root?.$$phase ? take(viewValue) : scope.$apply(() => take(viewValue)));
}

/** Takes the checks away from the core, which goes on filling the object that `$validators` was until now. */
function checkInPipelines(model: Model, relied: () => void): void {
  const checks = model.$validators;
  const check = (value: unknown): unknown => (passes(model, checks, Object.keys(checks), value) ? value : undefined);
  model.$parsers.push(check);
  model.$formatters.push((value: unknown) => {
    const shown = check(value);
    if (shown === undefined && !model.$isEmpty(value)) relied();
    return shown;
  });
  model.$validate = () => {
    if (Object.is(model.$modelValue, NaN)) return;
    const names = Object.keys(checks).filter((name) => !CHECKED_ONCE.includes(name));
    passes(model, checks, names, model.$viewValue);
  };
}

/** A number's parser and formatter were checks too, and passed on the blank that an earlier one had left. */
function checkNumbers(model: Model, link: () => void, relied: () => void): void {
  const index = model.$parsers.length;
  link();
  const parsers = model.$parsers.splice(index);
  model.$parsers.push((text: unknown) => {
    const number = parsers.reduce((value, parse) => (value === undefined ? value : parse(value)), text ?? '');
    model.$setValidity('number', number !== undefined);
    return text === undefined ? text : number;
  });
  model.$formatters.push((value: unknown) => {
    const isValid = model.$isEmpty(value) || angular.isNumber(value);
    model.$setValidity('number', isValid);
    if (!isValid) relied();
    return isValid ? value : undefined;
  });
}

export const validationInPipelines: Feature = {
  advice:
    DEV &&
    'A parser returns undefined without an error, an invalid model is shown blank, or $setViewValue repeats a value. ' +
      'Move checks to $validators, and call $validate() to run them again.',
  install(setup) {
    const { relied } = setup;
    eachModel(setup, {
      pre(model, { scope, attrs }, services) {
        const parse: IParseService = services.get('$parse');
        checkInPipelines(model, relied);
        takeViewValues(model, scope, (value) => parse(attrs.ngModel).assign(scope, value), relied);
      },
      post: (model) => void (model.$validators = {}),
    });
    wrapInputs(setup, ['number'], (model, _site, link) => checkNumbers(model, link, relied));
  },
};
