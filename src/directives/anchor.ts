import { light } from '../compiler/definition.ts';
import type { Directive, Link } from '../compiler/types.ts';
import { tagNameOf } from '../dom/attributes.ts';

function stayUnlessLinked(this: Element, event: Event): void {
  const hasTarget = this.getAttribute('href') || (this instanceof SVGElement && this.getAttribute('xlink:href'));
  if (!hasTarget) event.preventDefault();
}

const link = light<Link>((_scope, element) => {
  // Another directive may have replaced the element.
  if (tagNameOf(element[0]) === 'a') element.on('click', stayUnlessLinked);
});

/** Keeps `<a href="" ng-click="…">` from reloading the page. */
export const anchorDirective = (): Directive => ({
  restrict: 'E',
  compile: (_element, attrs) => (attrs.href || attrs.xlinkHref ? undefined : link),
});
