import { bare } from '../compiler/definition.ts';
import type { Directive } from '../compiler/types.ts';
import { tagNameOf } from '../dom/attributes.ts';
import { listen, nodeOf } from '../dom/library.ts';

function stayUnlessLinked(this: Element, event: Event): void {
  const hasTarget = this.getAttribute('href') || (this instanceof SVGElement && this.getAttribute('xlink:href'));
  if (!hasTarget) event.preventDefault();
}

const link = bare((_scope, target) => {
  // Another directive may have replaced the element.
  if (tagNameOf(nodeOf(target)) === 'a') listen(target, 'click', stayUnlessLinked);
});

/** Keeps `<a href="" ng-click="…">` from reloading the page. */
export const anchorDirective = (): Directive => ({
  restrict: 'E',
  compile: (_element, attrs) => (attrs.href || attrs.xlinkHref ? undefined : link),
});
