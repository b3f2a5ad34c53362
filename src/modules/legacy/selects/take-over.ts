import { changeDirective, wrapLinks, type Site } from '../definitions.ts';
import type { Model } from '../controls/each.ts';
import type { Injector, Setup } from '../setup.ts';

export interface SelectController {
  readValue(): unknown;
  writeValue(value: unknown): void;
  hasOption(value: unknown): boolean;
  addOption(value: unknown): void;
  removeOption(value: unknown): void;
}

/** A way to show a model in a select, and to read the choice back. */
export type Presenter = Pick<SelectController, 'readValue' | 'writeValue'> & Partial<SelectController>;

export interface Select extends Site {
  node: HTMLSelectElement;
  model: Model;
  isMultiple: boolean;
}

export const selectControllerOf = (element: JQLite): SelectController | undefined => element.data('$selectController');

function connect({ scope, element, model, isMultiple }: Select, controller: SelectController): void {
  element.on('change', () => scope.$apply(() => model.$setViewValue(controller.readValue())));
  model.$render = () => controller.writeValue(model.$viewValue);
  if (!isMultiple) return;
  model.$isEmpty = (value) => !value?.length;
  scope.$watchCollection(
    () => model.$viewValue,
    () => model.$render(),
  );
}

/** Has `present` run each select with a model that `accepts` picks, in place of the core. */
export function takeOverSelects(
  setup: Setup,
  accepts: (attrs: angular.IAttributes) => boolean,
  present: (select: Select, services: Injector) => Presenter,
): void {
  changeDirective(setup, 'select', (definition, services) => {
    const partsOf = ({ controllers, attrs }: Site): [SelectController, Model] | undefined => {
      const [controller, model] = controllers as [SelectController, Model | undefined];
      return model && accepts(attrs) ? [controller, model] : undefined;
    };
    wrapLinks(definition, {
      pre(site, link) {
        const [controller, model] = partsOf(site) ?? [];
        if (!controller || !model) return link();
        const node = site.element[0] as HTMLSelectElement;
        const select = { ...site, node, model, isMultiple: node.multiple };
        Object.assign(controller, present(select, services));
        connect(select, controller);
      },
      post: (site, link) => void (partsOf(site) || link()),
    });
  });
}
