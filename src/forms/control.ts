// What a field and a form have in common: a name, a parent, a state of validity, and classes that show it.
import { Animator } from '../animate/animator.ts';
import type { Q } from '../async/q.ts';
import type { Timeout } from '../async/timers.ts';
import { hasClass } from '../dom/classes.ts';
import type { Elements } from '../dom/types.ts';
import type { Parse } from '../expression/expression.ts';
import type { Interpolate } from '../expression/interpolate.ts';
import type { Injector } from '../injector/types.ts';
import type { Scope } from '../scope/types.ts';
import { isStock, noop } from '../util/functions.ts';
import type { Dictionary, ExceptionHandler } from '../util/types.ts';

/** What the controls of one app share. */
export interface FormServices {
  root: Scope;
  parse: Parse;
  interpolate: Interpolate;
  animator: Animator;
  timeout: Timeout;
  q: Q;
  onError: ExceptionHandler;
  hooks: FormHooks;
}

export interface FormHooks {
  /** The status that a validator's result stands for. The field passes only if that is truthy. */
  verdictOf?(result: unknown): unknown;
}

export const formServicesFactory = [
  '$injector',
  (injector: Injector): FormServices => ({
    root: injector.get('$rootScope'),
    parse: injector.get('$parse'),
    interpolate: injector.get('$interpolate'),
    animator: injector.get('$$animator'),
    timeout: injector.get('$timeout'),
    q: injector.get('$q'),
    onError: injector.get('$exceptionHandler'),
    hooks: injector.get('$$hooks'),
  }),
];

/** A field notes a key as `true`. A form lists the controls that it holds for. */
export type Book = Dictionary<true | (Control | undefined)[]>;

export interface Control {
  $name: string;
  $dirty: boolean;
  $pristine: boolean;
  /** Both are undefined while a check is pending. */
  $valid: boolean | undefined;
  $invalid: boolean | undefined;
  $error: Book;
  $$success: Book;
  $pending: Book | undefined;
  $$parentForm: Parent;
  $$record: ControlRecord;
  $setValidity(key: string, status: unknown, source?: Control): void;
  $setPristine(): void;
  $setUntouched(): void;
  $commitViewValue(): void;
  $rollbackViewValue(): void;
}

/** What a control asks of the form around it. */
export interface Parent {
  $addControl(control: Control): void;
  $removeControl(control: Control): void;
  $$renameControl(control: Control, name: string): void;
  $setValidity(key: string, status: unknown, source: Control): void;
  $setDirty(): void;
}

/**
 * A control's own state. Apps deep-copy controls, so it is plain data, and what must not be copied, such as the scope,
 * is behind a function.
 */
export interface ControlRecord<Context extends { services: FormServices } = { services: FormServices }> {
  element: Elements;
  /** Which of the classes of validity were last asked for. */
  shown: Dictionary<boolean>;
  context(): Context;
}

/** The parent of a control that is in no form. */
export const NO_FORM = {
  $addControl: noop,
  $getControls: (): Control[] => [],
  $$renameControl: (control: Control, name: string): void => void (control.$name = name),
  $removeControl: noop,
  $setValidity: noop,
  $setDirty: noop,
  $setPristine: noop,
  $setSubmitted: noop,
  $$setSubmitted: noop,
};

/** A controller asks the injector for its services, but an app that calls it may pass 1.8.3's arguments by position. */
export const servicesOr = (given: unknown, own: FormServices): FormServices =>
  (given as Partial<FormServices> | undefined)?.animator ? (given as FormServices) : own;

/** Gives a new control its first state. */
export function openControl(
  control: Control,
  name: string | undefined,
  scope: Scope,
  { interpolate }: FormServices,
): void {
  const isPlain = !name || (isStock(interpolate) && !name.includes(interpolate.startSymbol()) && !name.includes('\\'));
  control.$name = isPlain ? name || '' : interpolate(name)(scope)!;
  control.$dirty = control.$invalid = false;
  control.$pristine = control.$valid = true;
  control.$error = {};
  control.$$success = {};
  control.$pending = undefined;
  control.$$parentForm = NO_FORM;
}

export function firstShown(element: Elements): ControlRecord['shown'] {
  const isValid = hasClass(element[0], 'ng-valid');
  return { 'ng-valid': isValid, 'ng-invalid': !isValid };
}

export function switchClass({ $$record: record }: Control, name: string, isOn: boolean): void {
  record.context().services.animator.toggleClass(record.element, name, isOn);
}

export function swapClass(control: Control, off: string, on: string): void {
  switchClass(control, off, false);
  switchClass(control, on, true);
}

export function markDirty(control: Control): void {
  control.$dirty = true;
  control.$pristine = false;
  swapClass(control, 'ng-pristine', 'ng-dirty');
  control.$$parentForm.$setDirty();
}
