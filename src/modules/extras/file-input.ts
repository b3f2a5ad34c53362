// `ng-model` on <input type="file">.
import type { IAttributes, IAugmentedJQuery, IDirective, INgModelController, IScope } from 'angular';

type Model = INgModelController & { $options: { getOption(name: 'updateOn'): string } };
type ElementStore = { _data(node: Node): { events?: Record<string, unknown[] | undefined> } | undefined };

/** Whether a directive such as ng-file-upload's listens to the field, and so fills the model in a way of its own. */
function isHandledElsewhere(field: HTMLInputElement, attrs: IAttributes, model: Model): boolean {
  const listeners = (angular.element as typeof angular.element & ElementStore)._data(field)?.events?.change ?? [];
  const fromTheCore = [attrs.ngOnChange !== undefined, /\bchange\b/.test(model.$options.getOption('updateOn'))];
  return listeners.length > fromTheCore.filter(Boolean).length;
}

function show(field: HTMLInputElement, value: unknown): void {
  const transfer = new window.DataTransfer();
  for (const file of [value].flat()) if (file instanceof window.File) transfer.items.add(file);
  field.files = transfer.files;
}

function connect(_scope: IScope, element: IAugmentedJQuery, attrs: IAttributes, controller: unknown): void {
  const field = element[0] as HTMLInputElement;
  const model = controller as Model | null;
  if (!model || field.type !== 'file' || isHandledElsewhere(field, attrs, model)) return;

  const { $isEmpty, $render } = model;
  model.$isEmpty = (value) => (Array.isArray(value) ? !value.length : $isEmpty.call(model, value));
  model.$render = () => {
    show(field, model.$viewValue);
    $render.call(model);
  };

  // Code that listens natively, as in `onchange`, cannot be seen in advance. If it sets the model, its value stands.
  let before: { value: unknown } | undefined;
  field.addEventListener('change', () => (before = { value: model.$viewValue }), { capture: true });
  element.on('change', () => {
    const wasSet = before && !Object.is(before.value, model.$viewValue);
    before = undefined;
    if (wasSet) return;
    const files: File[] = Array.prototype.slice.call(field.files);
    model.$setViewValue(field.multiple ? files : (files[0] ?? null), 'change');
  });
}

/** Runs beside the core's `input`, which leaves file fields alone. */
export function fileInputDirective(): IDirective {
  return {
    restrict: 'E',
    require: '?ngModel',
    // Its post-link comes after those of the element's other directives, and so sees their listeners.
    priority: 200,
    compile: (_element, { type, ngModel }) => (ngModel && type?.toLowerCase() === 'file' ? connect : undefined),
  };
}
