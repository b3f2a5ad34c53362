// How a feature reaches every control, form or input of an app.
import type { IFormController, INgModelController } from 'angular';
import { addDirective, changeDirective, wrapLinks, type LinkWrapper, type Site } from '../definitions.ts';
import type { Injector, Setup } from '../setup.ts';

export interface Model extends INgModelController {
  $options: { getOption(name: string): unknown };
  $$parserName?: string;
  $$updateEmptyClasses?(viewValue: unknown): void;
  $$rawModelValue: unknown;
  $$lastCommittedViewValue: unknown;
}

export interface Form extends IFormController {
  $$parentForm?: Partial<Form>;
}

type Visit<Controller> = (controller: Controller, site: Site, services: Injector) => void;

/** `pre` runs before the input is wired, and `post` after it and its validators. */
type Visits<Controller> = Partial<Record<'pre' | 'post', Visit<Controller>>>;

function visitEach<Controller>(
  setup: Setup,
  name: string,
  require: string,
  restrict: string,
  visits: Visits<Controller>,
): void {
  addDirective(setup, name, (services) => {
    const link = (visit?: Visit<Controller>): angular.IDirectiveLinkFn | undefined =>
      visit &&
      ((scope, element, attrs, controllers, transclude) =>
        controllers &&
        visit(controllers as Controller, { scope, element, attrs, controllers, transclude: transclude! }, services));
    // ngModel's own priority: any higher could be outside an ng-if, where the controller is not.
    const priority = name === 'ngModel' ? 1 : 0;
    return { restrict, priority, require: `?${require}`, link: { pre: link(visits.pre), post: link(visits.post) } };
  });
}

export const eachModel = (setup: Setup, visits: Visits<Model>): void =>
  visitEach(setup, 'ngModel', 'ngModel', 'A', visits);

export function eachForm(setup: Setup, visits: Visits<Form>): void {
  visitEach(setup, 'form', 'form', 'E', visits);
  visitEach(setup, 'ngForm', 'form', 'EAC', visits);
}

type InputWrapper = (model: Model, ...args: Parameters<LinkWrapper>) => void;

/** Stands in for the wiring of each input that has a model, and one of these types. */
export function wrapInputs(setup: Setup, types: string[], wrapper: InputWrapper): void {
  for (const name of ['input', 'textarea']) {
    changeDirective(setup, name, (definition) =>
      wrapLinks(definition, {
        pre(site, link) {
          const [model] = [site.controllers].flat() as (Model | undefined)[];
          if (model && types.includes(String(site.attrs.type || 'text').toLowerCase())) wrapper(model, site, link);
          else link();
        },
      }),
    );
  }
}
