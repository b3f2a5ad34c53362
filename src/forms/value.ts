import type { Directive, Link } from '../compiler/types.ts';

/** `ng-value` gives a radio button or an option a value that need not be text. */
export const valueDirective = (): Directive => ({
  restrict: 'A',
  priority: 100,
  compile(_template, { ngValue }): Link {
    // Observers that are linked later expect such a value to be there already.
    const isFixed = /^(?:true|false|\d+)$/.test(ngValue);
    return (scope, element, attrs) => {
      const show = (value: unknown): void => {
        // Once a person has typed, the attribute alone no longer changes what a field shows.
        element.prop('value', value ?? null);
        attrs.$set('value', value);
      };
      if (isFixed) show(scope.$eval(attrs.ngValue));
      else scope.$watch(attrs.ngValue, show);
    };
  },
});
