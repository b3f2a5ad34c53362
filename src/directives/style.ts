import { light } from '../compiler/link-marks.ts';
import type { Directive, Link } from '../compiler/types.ts';
import type { Elements } from '../dom/types.ts';
import { isInheritedMethod, toArray } from '../util/collections.ts';
import type { Dictionary } from '../util/types.ts';

/** jQuery 2 knows no custom properties. */
function setStyle(element: Elements, name: string, value: unknown): void {
  if (!name.startsWith('--')) element.css({ [name]: value });
  else for (const node of toArray(element)) (node as HTMLElement).style?.setProperty(name, String(value ?? ''));
}

export const styleDirective = (): Directive => ({
  restrict: 'AC',
  link: light<Link>((scope, element, attrs) => {
    scope.$watchCollection<Dictionary | undefined>(attrs.ngStyle, (styles, previous) => {
      if (previous && previous !== styles) for (const name of Object.keys(previous)) setStyle(element, name, '');
      if (styles)
        for (const name in styles) if (!isInheritedMethod(styles, name)) setStyle(element, name, styles[name]);
    });
  }),
});
