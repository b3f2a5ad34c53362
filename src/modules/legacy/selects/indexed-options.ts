// `ng-options` as a view of the collection: an option is known by its position, and never writes to the model unasked.
import { changeDirective, wrapLinks } from '../definitions.ts';
import { listOf } from '../lists.ts';
import type { Feature, Injector } from '../setup.ts';
import { createOptionElements } from './option-elements.ts';
import { readOptions, type Choice } from './options-syntax.ts';
import { takeOverSelects, type Presenter, type Select } from './take-over.ts';

/** Of the options that were written inside, only the one with an empty value is kept. */
function keepEmptyOption({ element, node, scope, isMultiple }: Select, services: Injector): void {
  const empty = isMultiple ? undefined : listOf(node.options).find((option) => option.value === '');
  empty?.remove();
  element.empty();
  if (!empty) return;
  node.append(empty);
  services.get('$compile')(empty)(scope);
  angular.element(empty).removeClass('ng-scope');
}

function mark(option: HTMLOptionElement, isSelected: boolean): void {
  if (option.hasAttribute('selected') !== isSelected) {
    if (isSelected) option.setAttribute('selected', 'selected');
    else option.removeAttribute('selected');
  }
  if (option.selected !== isSelected) option.selected = isSelected;
}

function presentChoices(select: Select, services: Injector, relied: () => void): Presenter {
  const { node, scope, attrs, model, isMultiple } = select;
  const source = readOptions(attrs.ngOptions, scope, services.get('$parse'));
  const update = createOptionElements(node);
  const placeholder = document.createElement('option');
  let choices: Choice[] = [];
  let options: HTMLOptionElement[] = [];
  let wasShown = false;
  keepEmptyOption(select, services);

  /** The app's empty option, or else one of ours: blank for null, and '?' for a model that is not in the list. */
  function fallbackFor(value: unknown, isFound: boolean): HTMLOptionElement | undefined {
    const empty = listOf(node.options).find((each) => each !== placeholder && !options.includes(each));
    if (empty || (isFound && value !== null)) placeholder.remove();
    else {
      placeholder.value = value === null ? '' : '?';
      if (!placeholder.parentNode) node.prepend(placeholder);
    }
    return empty ?? (placeholder.parentNode ? placeholder : undefined);
  }

  function writeValue(value: unknown): void {
    const wanted: unknown[] = isMultiple ? listOf((value as unknown[]) ?? []) : [value];
    const ids = new Set(wanted.map((each) => source.idOf(each, choices)));
    const isFound = choices.some(({ id }) => ids.has(id));
    const fallback = isMultiple ? undefined : fallbackFor(value, isFound);
    options.forEach((option, index) => ids.has(choices[index].id) || mark(option, false));
    options.forEach((option, index) => ids.has(choices[index].id) && mark(option, true));
    if (fallback) mark(fallback, !isFound);
    wasShown = isFound;
  }

  function readValue(): unknown {
    const values = choices.filter((_choice, index) => options[index].selected).map((choice) => choice.value());
    // The model does not come back through `$render`, so the placeholder goes here.
    scope.$evalAsync(() => model.$render());
    if (isMultiple) return values;
    return values.length ? values[0] : node.value === '?' ? undefined : null;
  }

  scope.$watchCollection(
    () => source.choices().flatMap(({ id, item, label, group }) => [id, item, label, group]),
    () => {
      const had = wasShown;
      choices = source.choices();
      options = update(choices);
      model.$render();
      // 1.8 would have cleared the model. A form that the browser submits sends the index.
      if ((had && !wasShown) || (node.name && node.form?.hasAttribute('action'))) relied();
    },
  );
  return { readValue, writeValue, hasOption: (label) => choices.some((choice) => choice.label === label) };
}

export const indexedOptions: Feature = {
  advice:
    DEV &&
    "ng-options keeps a model that has left the list, or sends an option's index. Expect null, and use 'track by'.",
  install(setup) {
    takeOverSelects(
      setup,
      (attrs) => Boolean(attrs.ngOptions),
      (select, services) => presentChoices(select, services, setup.relied),
    );
    changeDirective(setup, 'ngOptions', (definition) =>
      wrapLinks(definition, { pre: angular.noop, post: angular.noop }),
    );
  },
};
