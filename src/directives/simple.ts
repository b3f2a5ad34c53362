// The built-ins that are little more than their definition.
import type { Cache } from '../browser/cache.ts';
import { light } from '../compiler/link-marks.ts';
import type { Directive, Link } from '../compiler/types.ts';

export const controllerDirective = (): Directive => ({ restrict: 'A', priority: 500, scope: true, controller: '@' });

export const nonBindableDirective = (): Directive => ({ restrict: 'AC', priority: 1000, terminal: true });

export const initDirective = (): Directive => ({
  restrict: 'AC',
  priority: 450,
  compile: () => ({ pre: light<Link>((scope, _element, attrs) => void scope.$eval(attrs.ngInit)) }),
});

export const cloakDirective = (): Directive => ({
  restrict: 'AC',
  compile(element, attrs) {
    attrs.$set('ngCloak', undefined);
    element.removeClass('ng-cloak');
  },
});

/** Puts an inline template in the cache, and keeps any other script's text from being read as bindings. */
export const scriptDirective = [
  '$templateCache',
  (cache: Cache): Directive => ({
    restrict: 'E',
    terminal: true,
    compile(element, { type, id }) {
      if (type === 'text/ng-template') cache.put(id, element[0].textContent);
    },
  }),
];
