import { light } from '../compiler/definition.ts';
import type { Directive, Link } from '../compiler/types.ts';
import type { Dictionary } from '../util/types.ts';

export const styleDirective = (): Directive => ({
  restrict: 'AC',
  link: light<Link>((scope, element, attrs) => {
    scope.$watchCollection<Dictionary | undefined>(attrs.ngStyle, (styles, previous) => {
      if (previous && previous !== styles) for (const name of Object.keys(previous)) element.css(name, '');
      if (styles) element.css(styles);
    });
  }),
});
