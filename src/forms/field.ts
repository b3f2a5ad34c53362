// A field is one record, and its controller a facade over it.
import type { QPromise } from '../async/promise.ts';
import type { Attributes } from '../compiler/attributes.ts';
import type { Scope } from '../scope/types.ts';
import type { Dictionary, Task } from '../util/types.ts';
import type { Control, ControlRecord, FormServices } from './control.ts';
import { ModelOptions } from './model-options.ts';

type Transform = (value: never) => unknown;
type Validator = (modelValue: never, viewValue: never) => unknown;

/** What apps know as `ngModel`. */
export interface Model extends Control {
  $viewValue: unknown;
  $modelValue: unknown;
  $validators: Dictionary<Validator>;
  $asyncValidators: Dictionary<Validator>;
  $parsers: Transform[];
  $formatters: Transform[];
  $viewChangeListeners: Task[];
  $touched: boolean;
  $untouched: boolean;
  $options: ModelOptions;
  $$record: Field;
  $render(): void;
  $isEmpty(value: unknown): boolean;
  $setViewValue(value: unknown, trigger?: string): void;
  $setDirty(): void;
  $setTouched(): void;
  $validate(): void;
  $processModelValue(): void;
  $overrideModelOptions(options: Dictionary): void;
}

export interface FieldContext {
  scope: Scope;
  attrs: Attributes;
  services: FormServices;
  steps: Steps;
}

export interface Field extends ControlRecord<FieldContext> {
  read(scope: Scope): unknown;
  write(scope: Scope, value: unknown): void;
  /** The view value that the pipeline last took. What was typed since then waits in `$viewValue`. */
  committed: unknown;
  /** The value that the model would have if it were valid. */
  candidate: unknown;
  /** Undefined if the value came from the model, or there was nothing to parse. */
  wasParsed: boolean | undefined;
  /** The key that parsing is reported under. A parser that fails may change it. */
  parseKey: string;
  /** Whether the browser may hide what was typed behind an empty value. */
  hidesBadInput: boolean;
  /** Counts checks, so that an overtaken one can tell. */
  turn: number;
  timer: QPromise | null;
  /** The events of `updateOn` that `onUpdateEvent` listens to. */
  updateEvents: string;
  onUpdateEvent(event?: Event): void;
}

/** The steps of the pipeline. They reach each other through the field's context, where an app may stand in between. */
export interface Steps {
  /** Works out how the model is read and written. */
  connect(model: Model): void;
  /** Listens to the events of `updateOn`. */
  listen(model: Model): void;
  /** Commits the view value, now or after its debounce. */
  schedule(model: Model, trigger?: string): void;
  /** Takes the committed view value towards the model. */
  parse(model: Model): void;
  check(model: Model, modelValue: unknown, viewValue: unknown, conclude: (isValid: boolean) => void): void;
  /** Writes `$modelValue` to the scope. */
  store(model: Model): void;
  /** Takes a new value from the scope. */
  adopt(model: Model, value: unknown): void;
  format(model: Model): unknown;
  showEmpty(model: Model, viewValue: unknown): void;
}

export const stepsOf = (model: Model): Steps => model.$$record.context().steps;

/** Whether the element shows text that the browser could not read, and reports as an empty value. */
export const hasBadInput = ({ $$record: field }: Model): boolean =>
  field.hidesBadInput && (field.element[0] as HTMLInputElement).validity?.badInput === true;
