// `ngModel`'s controller. It is a function and a plain prototype, since apps call it on an object of their own.
import type { Attributes } from '../compiler/attributes.ts';
import { withoutLifecycle } from '../compiler/controllers.ts';
import type { Elements } from '../dom/types.ts';
import type { Injectable } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { noop } from '../util/functions.ts';
import { isSame } from '../util/kinds.ts';
import { firstShown, markDirty, openControl, servicesOr, swapClass, type FormServices } from './control.ts';
import { stepsOf, type Field, type FieldContext, type Model, type Steps } from './field.ts';
import { DEFAULT_OPTIONS } from './model-options.ts';
import { commit, present, revalidate } from './pipeline.ts';
import { cancelDebounce } from './timing.ts';
import { enterStatus, noteKey } from './validity.ts';

export const MODEL_METHODS: ThisType<Model> & Partial<Model> = {
  $render: noop,
  $isEmpty: (value) => value == null || value === '' || Number.isNaN(value),
  $setValidity(key, status) {
    enterStatus(this, key, status, undefined, noteKey);
  },
  $setPristine() {
    this.$dirty = false;
    this.$pristine = true;
    swapClass(this, 'ng-dirty', 'ng-pristine');
  },
  $setDirty() {
    markDirty(this);
  },
  $setUntouched() {
    setTouched(this, false);
  },
  $setTouched() {
    setTouched(this, true);
  },
  $setViewValue(value, trigger) {
    this.$viewValue = value;
    if (this.$options.getOption('updateOnDefault')) stepsOf(this).schedule(this, trigger);
  },
  $commitViewValue() {
    commit(this);
  },
  $rollbackViewValue() {
    cancelDebounce(this);
    this.$viewValue = this.$$record.committed;
    this.$render();
  },
  $validate() {
    revalidate(this);
  },
  $processModelValue() {
    present(this);
  },
  $overrideModelOptions(options) {
    this.$options = this.$options.createChild(options);
    stepsOf(this).listen(this);
  },
};

function setTouched(model: Model, isTouched: boolean): void {
  const { element, context } = model.$$record;
  const [on, off] = isTouched ? ['ng-touched', 'ng-untouched'] : ['ng-untouched', 'ng-touched'];
  model.$touched = isTouched;
  model.$untouched = !isTouched;
  context().services.animator.setClass(element, on, off);
}

function openField(model: Model, element: Elements, context: FieldContext): Field {
  const place = context.services.parse(context.attrs.ngModel);
  return {
    element,
    shown: firstShown(element),
    context: () => context,
    read: place,
    write: place.assign!,
    committed: undefined,
    candidate: undefined,
    wasParsed: undefined,
    parseKey: 'parse',
    hidesBadInput: false,
    turn: 0,
    timer: null,
    updateEvents: '',
    onUpdateEvent: (event) => context.steps.schedule(model, event?.type),
  };
}

export function createModelController(own: FormServices, steps: Steps): Injectable {
  function NgModelController(
    this: Model,
    scope: Scope,
    _onError: unknown,
    attrs: Attributes,
    element: Elements,
    given: unknown,
  ): void {
    const services = servicesOr(given, own);
    // No value equals these, so the first digest takes the model, whatever it is.
    this.$viewValue = this.$modelValue = NaN;
    this.$validators = {};
    this.$asyncValidators = {};
    this.$parsers = [];
    this.$formatters = [];
    this.$viewChangeListeners = [];
    this.$untouched = true;
    this.$touched = false;
    openControl(this, attrs.name, scope, services);
    this.$options = DEFAULT_OPTIONS;
    const field = (this.$$record = openField(this, element, { scope, attrs, services, steps }));

    // The comparison is with `$modelValue`, which typing changes too, and not with what the watcher last saw.
    const follow = (current: Scope): unknown => {
      const value = field.read(current);
      if (!isSame(value, this.$modelValue)) steps.adopt(this, value);
      return value;
    };
    follow.exp = attrs.ngModel;
    scope.$watch(follow);
  }
  NgModelController.$inject = ['$scope', '$exceptionHandler', '$attrs', '$element', '$$formServices'];
  NgModelController.prototype = MODEL_METHODS;
  return withoutLifecycle(NgModelController);
}
