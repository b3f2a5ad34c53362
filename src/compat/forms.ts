// The private names of `ngModel`, forms and `select`.
import type { Control, FormServices } from '../forms/control.ts';
import type { FieldContext, Model, Steps } from '../forms/field.ts';
import { FORM_METHODS } from '../forms/form-controller.ts';
import { MODEL_METHODS } from '../forms/model-controller.ts';
import { PIPELINE } from '../forms/pipeline.ts';
import { SelectController } from '../forms/select/controller.ts';
import type { Select } from '../forms/select/types.ts';
import { setOwn } from '../util/collections.ts';
import type { Dictionary } from '../util/types.ts';
import { exposeFields, exposeSteps, fieldsIn, readers } from './expose.ts';

const contextOf = (model: Model): FieldContext | undefined => model.$$record?.context();
const servicesOf = (control: Control): FormServices | undefined => control.$$record?.context().services;

/** Returns the steps of the pipeline, routed through the names that apps replace. */
export function exposeForms(): Steps {
  for (const prototype of [MODEL_METHODS, FORM_METHODS]) {
    exposeFields<Control>(prototype, {
      ...fieldsIn((control: Control) => control.$$record, { $$element: 'element', $$classCache: 'shown' }),
      ...readers<Control>({ $$animate: (control) => servicesOf(control)?.animator.animate }),
    });
  }
  exposeFields<Model>(MODEL_METHODS, {
    ...fieldsIn((model: Model) => model.$$record, {
      $$currentValidationRunId: 'turn',
      $$hasNativeValidators: 'hidesBadInput',
      $$lastCommittedViewValue: 'committed',
      $$ngModelGet: 'read',
      $$ngModelSet: 'write',
      $$parserName: 'parseKey',
      $$parserValid: 'wasParsed',
      $$pendingDebounce: 'timer',
      $$rawModelValue: 'candidate',
      $$updateEventHandler: 'onUpdateEvent',
      $$updateEvents: 'updateEvents',
    }),
    ...fieldsIn(contextOf, { $$attr: 'attrs', $$scope: 'scope' }),
    ...readers<Model>({
      $$exceptionHandler: (model) => servicesOf(model)?.onError,
      $$parse: (model) => servicesOf(model)?.parse,
      $$parsedNgModel: (model) => servicesOf(model)?.parse(contextOf(model)!.attrs.ngModel),
      $$parsedNgModelAssign: (model) => servicesOf(model)?.parse(contextOf(model)!.attrs.ngModel).assign,
      $$q: (model) => servicesOf(model)?.q,
      $$rootScope: (model) => servicesOf(model)?.root,
      $$timeout: (model) => servicesOf(model)?.timeout,
    }),
  });
  exposeFields(SelectController.prototype, readers<Select>({ selectValueMap }));
  return exposeSteps(MODEL_METHODS, PIPELINE, {
    connect: '$$initGetterSetters',
    listen: '$$setUpdateOnEvents',
    schedule: '$$debounceViewValueCommit',
    parse: '$$parseAndValidate',
    check: '$$runValidators',
    store: '$$writeModelToScope',
    adopt: '$$setModelValue',
    format: '$$format',
    showEmpty: '$$updateEmptyClasses',
  });
}

/** The values of the options that have `ng-value`, by their text in the DOM. */
function selectValueMap({ $$record: record }: Select): Dictionary {
  const values: Dictionary = {};
  if (!record?.index.listing)
    record?.index.entries.forEach(({ key, value }) => key === value || setOwn(values, key, value));
  return values;
}
