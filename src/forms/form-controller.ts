// A form is a control that sums up others. It is a function and a plain prototype, as `ngModel`'s controller is.
import type { Attributes } from '../compiler/attributes.ts';
import { withoutLifecycle } from '../compiler/controllers.ts';
import type { Elements } from '../dom/types.ts';
import type { Injectable } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { forEach, hasOwn, remove, setOwn } from '../util/collections.ts';
import { assertUsableName } from '../util/errors.ts';
import type { Dictionary } from '../util/types.ts';
import {
  firstShown,
  markDirty,
  NO_FORM,
  openControl,
  servicesOr,
  switchClass,
  type Control,
  type ControlRecord,
  type FormServices,
  type Parent,
} from './control.ts';
import { enterStatus, listSource } from './validity.ts';

export interface Form extends Control, Parent {
  $setValidity: Control['$setValidity'];
  $submitted: boolean;
  $$record: ControlRecord & { hasNamesakes?: boolean };
  $$controls: Control[];
  $getControls(): Control[];
  $setSubmitted(): void;
  /** Marks this form and those inside it. */
  $$setSubmitted(): void;
}

function publish(form: Form, control: Control): void {
  form.$$record.hasNamesakes ||= hasOwn(form, control.$name);
  setOwn(form, control.$name, control);
}

/** Gives a name to the last control that still has it, as when one of a group of radio buttons has gone. */
function republish(form: Form & Dictionary, name: string, leaving: Control): void {
  if (!name || form[name] !== leaving) return;
  const heir =
    form.$$record.hasNamesakes && form.$$controls.findLast((control) => control !== leaving && control.$name === name);
  if (heir) setOwn(form, name, heir);
  else delete form[name];
}

/** A method that only passes itself on to each control. */
const spreading = (method: '$commitViewValue' | '$rollbackViewValue' | '$setUntouched' | '$setPristine') =>
  function (this: Form): void {
    forEach(this.$$controls, (control: Control) => control[method]());
  };

const resetControls = spreading('$setPristine');

export const FORM_METHODS: ThisType<Form & Dictionary> & Partial<Form> = {
  $commitViewValue: spreading('$commitViewValue'),
  $rollbackViewValue: spreading('$rollbackViewValue'),
  $setUntouched: spreading('$setUntouched'),
  $getControls() {
    return this.$$controls.slice();
  },
  $addControl(control) {
    assertUsableName(control.$name, 'field');
    this.$$controls.push(control);
    if (control.$name) publish(this, control);
    control.$$parentForm = this;
  },
  $$renameControl(control, name) {
    republish(this, control.$name, control);
    control.$name = name;
    publish(this, control);
  },
  $removeControl(control) {
    republish(this, control.$name, control);
    for (const book of [this.$pending, this.$error, this.$$success])
      for (const key of Object.keys(book ?? {})) this.$setValidity(key, null, control);
    remove(this.$$controls, control);
    control.$$parentForm = NO_FORM;
  },
  $setValidity(key, status, source) {
    enterStatus(this, key, status, source, listSource);
  },
  $setDirty() {
    markDirty(this);
  },
  $setPristine() {
    const { element, context } = this.$$record;
    context().services.animator.setClass(element, 'ng-pristine', 'ng-dirty ng-submitted');
    this.$dirty = this.$submitted = false;
    this.$pristine = true;
    resetControls.call(this);
  },
  $setSubmitted() {
    const outermost = (form: Form): Form =>
      form.$$parentForm && form.$$parentForm !== NO_FORM ? outermost(form.$$parentForm as Form) : form;
    outermost(this).$$setSubmitted();
  },
  $$setSubmitted() {
    switchClass(this, 'ng-submitted', true);
    this.$submitted = true;
    forEach(this.$$controls, (control: Partial<Form>) => control.$$setSubmitted?.());
  },
};

export function createFormController(own: FormServices): Injectable {
  function FormController(this: Form, element: Elements, attrs: Attributes, scope: Scope, given: unknown): void {
    const context = { services: servicesOr(given, own) };
    this.$$controls = [];
    openControl(this, attrs.name || attrs.ngForm, scope, context.services);
    this.$submitted = false;
    this.$$record = { element, shown: firstShown(element), context: () => context };
  }
  FormController.$inject = ['$element', '$attrs', '$scope', '$$formServices'];
  FormController.prototype = FORM_METHODS;
  return withoutLifecycle(FormController);
}
