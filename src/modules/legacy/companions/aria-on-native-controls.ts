import { eachModel, type Model } from '../controls/each.ts';
import { addDirective, type Site } from '../definitions.ts';
import type { Feature, Injector } from '../setup.ts';
import { isNativeControl, withModernAria, type Aria } from './aria.ts';

/** Keeps `aria-<state>` in step with `read`, unless its setting is off or the author has written it. */
function reflect({ scope, element, attrs }: Site, services: Injector, state: string, read: () => unknown): void {
  const name = attrs.$normalize(`aria-${state}`);
  if (attrs[name] || services.get<Aria>('$aria').config(name) === false) return;
  scope.$watch(
    () => Boolean(read()),
    (isSet) => element.attr(`aria-${state}`, String(isSet)),
  );
}

function describe(model: Model, site: Site, services: Injector): void {
  const { element, attrs } = site;
  if (element[0].nodeName === 'TEXTAREA' || (attrs.type || attrs.role) === 'textbox')
    reflect(site, services, 'multiline', () => true);
  if (!isNativeControl(element)) return;
  if (attrs.type === 'checkbox') reflect(site, services, 'checked', () => !model.$isEmpty(model.$viewValue));
  // oxlint-disable-next-line eqeqeq -- `value="1"` is text, and stood for the number too
  if (attrs.type === 'radio') reflect(site, services, 'checked', () => attrs.value == model.$viewValue);
  if ('required' in model.$validators) reflect(site, services, 'required', () => model.$error.required);
}

export const ariaOnNativeControls: Feature = {
  // Only a style sheet or a test can rely on these attributes, and neither can be seen doing so.
  advice: false,
  install: (setup) =>
    withModernAria(setup, () => {
      eachModel(setup, { post: describe });
      addDirective(setup, 'ngDisabled', (services) => ({
        restrict: 'A',
        link(scope, element, attrs) {
          if (isNativeControl(element))
            reflect({ scope, element, attrs } as Site, services, 'disabled', () => scope.$eval(attrs.ngDisabled));
        },
      }));
    }),
};
