import type { Attributes } from '../compiler/attributes.ts';
import type { Elements } from '../dom/types.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { Scope } from '../scope/scope.ts';
import type { Animator } from '../animate/animator.ts';
import { hasOwn, remove, setOwn } from '../util/collections.ts';
import { assertUsableName } from '../util/errors.ts';
import { exposeMethods, markStock } from '../util/functions.ts';
import type { Dictionary } from '../util/types.ts';
import { Control, NO_FORM, type ParentForm } from './control.ts';

const memberSets = new WeakMap<Control[], Set<Control>>();

/** The lists are arrays for the app's sake. Searching them for each field would make a big form quadratic. */
function membersOf(controls: Control[]): Set<Control> {
  let members = memberSets.get(controls);
  if (members?.size !== controls.length) memberSets.set(controls, (members = new Set(controls)));
  return members;
}

/** A form's state is that of its controls together. Each named control is also a property of it. */
export class FormController extends Control<Control[]> implements ParentForm {
  static override $inject = ['$element', '$attrs', '$scope', '$$animator', '$interpolate'];
  [name: string]: unknown;
  $submitted = false;
  readonly $$controls: Control[] = [];

  constructor(element: Elements, attrs: Attributes, scope: Scope, animator: Animator, interpolate: Interpolate) {
    super(interpolate(attrs.name || attrs.ngForm || '')(scope)!, element, animator);
  }

  $getControls(): Control[] {
    return [...this.$$controls];
  }

  $addControl(control: Control): void {
    assertUsableName(control.$name, 'control');
    this.$$controls.push(control);
    if (control.$name) setOwn(this, control.$name, control);
    control.$$parentForm = this;
  }

  $removeControl(control: Control): void {
    if (control.$name && this[control.$name] === control) delete this[control.$name];
    for (const key of Object.keys({ ...this.$pending, ...this.$error, ...this.$$success }))
      this.$setValidity(key, null, control);
    remove(this.$$controls, control);
    control.$$parentForm = NO_FORM;
  }

  $$renameControl(control: Control, name: string): void {
    if (this[control.$name] === control) delete this[control.$name];
    setOwn(this, (control.$name = name), control);
  }

  $commitViewValue(): void {
    this.$$controls.forEach((control) => control.$commitViewValue());
  }

  $rollbackViewValue(): void {
    this.$$controls.forEach((control) => control.$rollbackViewValue());
  }

  $setUntouched(): void {
    this.$$controls.forEach((control) => control.$setUntouched());
  }

  $setPristine(): void {
    this.$$animator.setClass(this.$$element, 'ng-pristine', 'ng-dirty ng-submitted');
    this.$dirty = this.$submitted = false;
    this.$pristine = true;
    this.$$controls.forEach((control) => control.$setPristine());
  }

  /** Submitting any form submits the outermost one, with all that is in it. */
  $setSubmitted(): void {
    if (this.$$parentForm instanceof FormController) this.$$parentForm.$setSubmitted();
    else this.$$setSubmitted();
  }

  $$setSubmitted(): void {
    this.$$animator.toggleClass(this.$$element, 'ng-submitted', true);
    this.$submitted = true;
    for (const control of this.$$controls) (control as Partial<FormController>).$$setSubmitted?.();
  }

  $$record(record: Dictionary<Control[]>, key: string, isIn: boolean, control: Control): void {
    const controls = hasOwn(record, key) ? record[key] : undefined;
    if (!controls) {
      if (isIn) record[key] = [control];
      return;
    }
    const members = membersOf(controls);
    if (isIn && !members.has(control)) {
      members.add(control);
      controls.push(control);
    } else if (!isIn && members.delete(control)) {
      remove(controls, control);
    }
    if (!controls.length) delete record[key];
  }
}
markStock(FormController);

exposeMethods(FormController);
