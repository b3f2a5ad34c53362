import type { Animator } from '../animate/animator.ts';
import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import { interpolationOf, type Attributes } from '../compiler/attributes.ts';
import type { CompilerHooks } from '../compiler/environment.ts';
import { startTagOf } from '../dom/html.ts';
import type { Elements } from '../dom/types.ts';
import type { Expression, Parse } from '../expression/expression.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { Injector } from '../injector/types.ts';
import type { Scope } from '../scope/scope.ts';
import { codedError } from '../util/errors.ts';
import { attempt, exposeMethods, markStock } from '../util/functions.ts';
import { isFunction, isNumber, isSame } from '../util/kinds.ts';
import type { Dictionary, ExceptionHandler, Task } from '../util/types.ts';
import { Control } from './control.ts';
import { DEFAULT_OPTIONS } from './model-options.ts';
import { runValidation, type Validated, type Validator } from './validation.ts';

interface ModelServices {
  animator: Animator;
  parse: Parse;
  interpolate: Interpolate;
  q: Q;
  timeout: Timeout;
  onError: ExceptionHandler;
  onResult(result: unknown): void;
}

/** `$$modelServices`: fetched once, and not for each of a form's fields. */
export const modelServicesFactory = [
  '$injector',
  (injector: Injector): ModelServices => ({
    animator: injector.get('$$animator'),
    parse: injector.get('$parse'),
    interpolate: injector.get('$interpolate'),
    q: injector.get('$q'),
    timeout: injector.get('$timeout'),
    onError: injector.get('$exceptionHandler'),
    onResult: (result) => injector.get<CompilerHooks>('$$hooks').onResult(result),
  }),
];

type Converter = (value: never) => unknown;

/** Carries a value between the model and a field: formatters one way, and parsers and validators the other. */
export class NgModelController extends Control<boolean> implements Validated {
  static override $inject = ['$scope', '$attrs', '$element', '$$modelServices'];
  // NaN differs from any first value, even undefined, so the first digest always renders.
  $viewValue: unknown = NaN;
  $modelValue: unknown = NaN;
  $validators: Dictionary<Validator> = {};
  $asyncValidators: Dictionary<Validator> = {};
  $parsers: Converter[] = [];
  $formatters: Converter[] = [];
  $viewChangeListeners: Task[] = [];
  $untouched = true;
  $touched = false;
  $options = DEFAULT_OPTIONS;
  /** The parsed value, valid or not. */
  $$rawModelValue: unknown = undefined;
  $$lastCommittedViewValue: unknown = undefined;
  $$parserValid: boolean | undefined = undefined;
  $$parserName = 'parse';
  $$hasNativeValidators = false;
  $$validationCount = 0;
  $$pendingDebounce: QPromise | null = null;
  $$isGetterSetter = false;
  $$stopUpdateEvents: Task | undefined = undefined;
  readonly $$attr: Attributes;
  readonly $$parsedNgModel: Expression;
  declare readonly $$scope: Scope;
  declare readonly $$services: ModelServices;

  constructor(scope: Scope, attrs: Attributes, element: Elements, services: ModelServices) {
    super(interpolationOf(attrs.name ?? '', attrs, services.interpolate)(scope)!, element, services.animator);
    this.$$attr = attrs;
    this.$$parsedNgModel = services.parse(attrs.ngModel);
    // Not enumerable, so that a deep watch or a copy of the form does not run into them.
    Object.defineProperty(this, '$$scope', { value: scope });
    Object.defineProperty(this, '$$services', { value: services });
    scope.$watch(() => {
      const value = this.$$readModel();
      if (!isSame(value, this.$modelValue)) this.$$setModelValue(value);
      return value;
    });
  }

  $render(): void {}

  $isEmpty(value: unknown): boolean {
    return value == null || value === '' || value !== value;
  }

  $setPristine(): void {
    this.$dirty = false;
    this.$pristine = true;
    this.$$swapClass('ng-dirty', 'ng-pristine');
  }

  $setTouched(): void {
    this.$touched = true;
    this.$untouched = false;
    this.$$animator.setClass(this.$$element, 'ng-touched', 'ng-untouched');
  }

  $setUntouched(): void {
    this.$touched = false;
    this.$untouched = true;
    this.$$animator.setClass(this.$$element, 'ng-untouched', 'ng-touched');
  }

  $overrideModelOptions(options: Dictionary): void {
    this.$options = this.$options.createChild(options);
    this.$$listenForUpdates();
  }

  // From the view to the model

  $setViewValue(value: unknown, trigger?: string): void {
    this.$viewValue = value;
    if (this.$options.getOption('updateOnDefault')) this.$$commitLater(trigger);
  }

  $rollbackViewValue(): void {
    this.$$services.timeout.cancel(this.$$pendingDebounce);
    this.$viewValue = this.$$lastCommittedViewValue;
    this.$render();
  }

  $commitViewValue(): void {
    const value = this.$viewValue;
    this.$$services.timeout.cancel(this.$$pendingDebounce);
    // The browser reports text that it cannot read as '', so '' may stand for something new.
    if (value === this.$$lastCommittedViewValue && !(value === '' && this.$$hasNativeValidators)) return;
    this.$$updateEmptyClasses(value);
    this.$$lastCommittedViewValue = value;
    if (this.$pristine) this.$setDirty();
    this.$$parseAndValidate();
  }

  $validate(): void {
    if (Number.isNaN(this.$modelValue)) return;
    const { $$rawModelValue: value, $valid: wasValid, $modelValue: previous } = this;
    this.$$runValidators(value, this.$$lastCommittedViewValue, (isValid) => {
      // Only a change of validity touches the model: an invalid value that the app put there stays.
      if (!this.$options.getOption('allowInvalid') && isValid !== wasValid)
        this.$$offer(isValid ? value : undefined, previous);
    });
  }

  $$parseAndValidate(): void {
    let value = this.$$lastCommittedViewValue;
    this.$setValidity(this.$$parserName, null);
    this.$$parserName = 'parse';
    if (value === undefined) {
      this.$$parserValid = undefined;
    } else {
      this.$$parserValid = true;
      for (let index = 0; index < this.$parsers.length && value !== undefined; index++)
        value = this.$parsers[index](value as never);
      this.$$parserValid = value !== undefined;
    }

    if (Number.isNaN(this.$modelValue)) this.$modelValue = this.$$readModel();
    const previous = this.$modelValue;
    const allowsInvalid = this.$options.getOption('allowInvalid');
    this.$$rawModelValue = value;
    if (allowsInvalid) this.$$offer(value, previous);
    this.$$runValidators(value, this.$$lastCommittedViewValue, (isValid) => {
      if (!allowsInvalid) this.$$offer(isValid ? value : undefined, previous);
    });
  }

  $$offer(value: unknown, previous: unknown): void {
    this.$modelValue = value;
    if (value !== previous) this.$$writeModelToScope();
  }

  $$writeModelToScope(): void {
    const { $$scope: scope, $$parsedNgModel: place, $modelValue: value } = this;
    if (this.$$isGetterSetter && isFunction(place(scope)))
      this.$$services.parse(`${this.$$attr.ngModel}($$$p)`)(scope, { $$$p: value });
    else place.assign!(scope, value);
    for (const listener of [...this.$viewChangeListeners]) attempt(listener, this.$$services.onError);
  }

  $$commitLater(trigger?: string): void {
    const { timeout } = this.$$services;
    const delay = this.$$delayFor(trigger);
    const commit = (): void => this.$commitViewValue();
    timeout.cancel(this.$$pendingDebounce);
    if (delay > 0) this.$$pendingDebounce = timeout(commit, delay);
    else if (this.$$scope.$$phase) commit();
    else this.$$scope.$apply(commit);
  }

  $$delayFor(trigger = ''): number {
    const debounce = this.$options.getOption('debounce') as Dictionary;
    const isDefault = !trigger || !(this.$options.getOption('updateOn') as string).includes(trigger);
    return ([debounce?.[trigger], isDefault && debounce?.default, debounce?.['*']].find(isNumber) ??
      debounce) as number;
  }

  $$listenForUpdates(): void {
    const events = this.$options.getOption('updateOn') as string;
    const commit = (event?: Event): void => this.$$commitLater(event?.type);
    this.$$stopUpdateEvents?.();
    this.$$stopUpdateEvents = events ? () => void this.$$element.off(events, commit) : undefined;
    if (events) this.$$element.on(events, commit);
  }

  // From the model to the view

  $processModelValue(): void {
    const value = this.$formatters.reduceRight((formatted, format) => format(formatted as never), this.$modelValue);
    if (value === this.$viewValue) return;
    this.$$updateEmptyClasses(value);
    this.$viewValue = this.$$lastCommittedViewValue = value;
    this.$render();
    this.$$runValidators(this.$modelValue, this.$viewValue, () => {});
  }

  $$setModelValue(value: unknown): void {
    this.$modelValue = this.$$rawModelValue = value;
    this.$$parserValid = undefined;
    this.$processModelValue();
  }

  $$readModel(): unknown {
    const value = this.$$parsedNgModel(this.$$scope);
    // Called as an expression, so that a method keeps its object.
    return this.$$isGetterSetter && isFunction(value)
      ? this.$$services.parse(`${this.$$attr.ngModel}()`)(this.$$scope)
      : value;
  }

  $$initGetterSetters(): void {
    this.$$isGetterSetter = Boolean(this.$options.getOption('getterSetter'));
    if (this.$$isGetterSetter || this.$$parsedNgModel.assign) return;
    throw codedError(
      'ngModel:nonassign',
      `Cannot assign to '${this.$$attr.ngModel}', in ${startTagOf(this.$$element)}`,
      DEV && 'Name a property. For a function, set getterSetter in ng-model-options.',
    );
  }

  $$runValidators(modelValue: unknown, viewValue: unknown, done: (isValid: boolean) => void): void {
    runValidation(this, [modelValue, viewValue], this.$$services.q, done);
  }

  $$updateEmptyClasses(value: unknown): void {
    if (this.$isEmpty(value)) this.$$swapClass('ng-not-empty', 'ng-empty');
    else this.$$swapClass('ng-empty', 'ng-not-empty');
  }

  $$record(record: Dictionary<boolean>, key: string, isIn: boolean): void {
    if (isIn) record[key] = true;
    else if (key in record) delete record[key];
  }
}
markStock(NgModelController);

exposeMethods(NgModelController);
