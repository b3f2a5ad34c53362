// Decides which clicks on links are the app's to handle.
import type { Browser } from '../browser/browser.ts';
import { tagNameOf } from '../dom/attributes.ts';
import { parentOf } from '../dom/tree.ts';
import type { Elements } from '../dom/types.ts';
import { absoluteUrl } from '../dom/url.ts';
import type { Scope } from '../scope/types.ts';
import { isString } from '../util/kinds.ts';
import { AppLocation } from './location.ts';

export interface LinkOptions {
  location: AppLocation;
  browser: Browser;
  root: Scope;
  rootElement: Elements;
  /** `false` for no link, or the attribute that a link must have. */
  rewrites(): boolean | string;
}

/** jQuery's event, or jqLite's. */
type Click = MouseEvent & { isDefaultPrevented(): boolean };

/** With these, a person asks for a new tab, a new window or a menu. */
const isPlainClick = ({ ctrlKey, metaKey, shiftKey, which, button }: Click): boolean =>
  !ctrlKey && !metaKey && !shiftKey && which !== 2 && button !== 2;

function linkAround(target: Node | null, limit: Node): Element | undefined {
  for (let node = target; node; node = node === limit ? null : parentOf(node)) {
    if (tagNameOf(node) === 'a') return node as Element;
  }
  return undefined;
}

/** An SVG link's `href` is an object. */
function targetOf(link: Element): string {
  const href = (link as HTMLAnchorElement | SVGAElement).href;
  return isString(href) ? href : href && absoluteUrl(href.animVal);
}

export function takeOverLinks({ location, browser, root, rootElement, rewrites }: LinkOptions): void {
  rootElement.on<Click>('click', (event) => {
    const rule = rewrites();
    const link = rule && isPlainClick(event) && linkAround(event.target as Node, rootElement[0]);
    if (!link || event.isDefaultPrevented() || (isString(rule) && !link.hasAttribute(rule))) return;
    if (link.getAttribute('target') || link.hasAttribute('download')) return;
    const target = targetOf(link);
    if (!target || /^\s*(?:javascript|mailto):/i.test(target)) return;
    if (!location.$$parseLinkUrl(target, link.getAttribute('href') || link.getAttribute('xlink:href'), true)) return;
    event.preventDefault();
    if (location.absUrl() !== browser.url()) root.$apply();
  });
}
