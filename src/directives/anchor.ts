import { listening } from '../compiler/link-marks.ts';
import type { Directive } from '../compiler/types.ts';
import { tagNameOf } from '../dom/attributes.ts';
import { isSvg } from '../dom/tree.ts';

function stayUnlessLinked(this: Element, event: Event): void {
  const hasTarget = this.getAttribute('href') || (isSvg(this) && this.getAttribute('xlink:href'));
  // Another directive may have replaced the element.
  if (!hasTarget && tagNameOf(this) === 'a') event.preventDefault();
}

const link = listening('click', () => stayUnlessLinked);

/** Keeps `<a href="" ng-click="…">` from reloading the page. */
export const anchorDirective = (): Directive => ({
  restrict: 'E',
  compile: (_element, attrs) => (attrs.href || attrs.xlinkHref ? undefined : link),
});
