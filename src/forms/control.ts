import type { Elements } from '../dom/types.ts';
import type { Animator } from '../animate/animator.ts';
import { cached, createTable } from '../util/collections.ts';
import { exposeMethods, noop } from '../util/functions.ts';
import { camelToKebab } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';

/** `true` and `false` are valid and invalid, `undefined` is pending, and `null` is not checked. */
export type Validity = boolean | undefined | null;

export interface ParentForm {
  $addControl(control: Control): void;
  $removeControl(control: Control): void;
  $$renameControl(control: Control, name: string): void;
  $setValidity(key: string, validity: Validity, control: Control): void;
  $setDirty(): void;
}

/** The parent of a control that is in no form. */
export const NO_FORM: ParentForm = {
  $addControl: noop,
  $removeControl: noop,
  $$renameControl: (control, name) => void (control.$name = name),
  $setValidity: noop,
  $setDirty: noop,
  ...{ $getControls: () => [], $setPristine: noop, $setSubmitted: noop, $$setSubmitted: noop },
};

const classesByKey = new Map<string, string[]>();

const classesFor = (key: string): string[] =>
  ['ng-valid', 'ng-invalid'].map((name) => (key ? `${name}-${camelToKebab(key)}` : name));

/**
 * What a field and a form have in common: validity by key, and the classes that show it. State is in `$$` properties
 * and not private ones, because apps copy these controllers, inherit from them and print them as JSON.
 */
export abstract class Control<Entry = unknown> {
  $name: string;
  $valid: boolean | undefined = true;
  $invalid: boolean | undefined = false;
  $pristine = true;
  $dirty = false;
  $error: Dictionary<Entry> = {};
  $pending: Dictionary<Entry> | undefined = undefined;
  $$success: Dictionary<Entry> = {};
  $$parentForm = NO_FORM;
  readonly $$element: Elements;
  readonly $$animator: Animator;
  /** What the classes say of each key, and under '' of the whole, so that only changes reach `$animate`. */
  readonly $$shown: Dictionary<Validity> = createTable();

  constructor(name: string, element: Elements, animator: Animator) {
    this.$name = name;
    this.$$element = element;
    this.$$animator = animator;
    this.$$shown[''] = Boolean(element.hasClass('ng-valid'));
  }

  abstract $setPristine(): void;
  abstract $setUntouched(): void;
  abstract $commitViewValue(): void;
  abstract $rollbackViewValue(): void;

  /** Enters `key` in one of the three records, or takes it out. */
  abstract $$record(record: Dictionary<Entry>, key: string, isIn: boolean, control?: Control): void;

  $setValidity(key: string, validity: Validity, control?: Control): void {
    if (validity === undefined || this.$pending) {
      this.$$record((this.$pending ??= {}), key, validity === undefined, control);
      if (isEmpty(this.$pending)) this.$pending = undefined;
    }
    this.$$record(this.$error, key, validity === false, control);
    this.$$record(this.$$success, key, validity === true, control);

    this.$valid = this.$pending ? undefined : isEmpty(this.$error);
    this.$invalid = this.$pending ? undefined : !this.$valid;
    this.$$showValidity('', this.$valid);

    const combined = this.$pending?.[key] ? undefined : this.$error[key] ? false : this.$$success[key] ? true : null;
    if (key) this.$$showValidity(key, combined ?? undefined);
    this.$$parentForm.$setValidity(key, combined, this);
  }

  $setDirty(): void {
    this.$dirty = true;
    this.$pristine = false;
    this.$$swapClass('ng-pristine', 'ng-dirty');
    this.$$parentForm.$setDirty();
  }

  $$swapClass(removed: string, added: string): void {
    this.$$animator.toggleClass(this.$$element, removed, false);
    this.$$animator.toggleClass(this.$$element, added, true);
  }

  $$showValidity(key: string, validity: Validity): void {
    const shown = this.$$shown[key];
    if (shown === validity) return;
    const { $$animator: animator, $$element: element } = this;
    const classes = cached(classesByKey, key, classesFor);
    this.$$shown[key] = validity;
    if (!key && (shown === undefined || validity === undefined))
      animator.toggleClass(element, 'ng-pending', validity === undefined);
    if (shown || validity) animator.toggleClass(element, classes[0], validity === true);
    if (shown === false || validity === false) animator.toggleClass(element, classes[1], validity === false);
  }
}

function isEmpty(record: object): boolean {
  for (const key in record) if (Object.hasOwn(record, key)) return false;
  return true;
}

exposeMethods(Control);
