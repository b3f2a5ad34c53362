import { findNgAttribute, ngAttributeOf } from '../dom/page.ts';
import { resolveUrl } from '../dom/url.ts';
import { tagOf } from '../util/kinds.ts';
import type { BootstrapOptions } from './bootstrap.ts';

const WEB_SCHEMES = ['http:', 'https:', 'ftp:', 'blob:', 'file:', 'data:'];

/**
 * A browser extension's scripts are exempt from a page's Content Security Policy. If a copy inside one started by
 * itself, markup injected into any page could run expressions through it.
 */
export function mayStartByItself(script: Element | null): boolean {
  if (!script) return true;
  // A named element can take the place of `document.currentScript`.
  if (!['HTMLScriptElement', 'SVGScriptElement'].includes(tagOf(script))) return false;
  return ['src', 'href', 'xlink:href'].every((name) => {
    const address = script.getAttribute(name);
    const url = address ? resolveUrl(address) : undefined;
    return address === null || (url && (url.origin === window.location.origin || WEB_SCHEMES.includes(url.protocol)));
  });
}

/** Starts the app that `ng-app` marks, if the page has one. */
export function startMarkedApp(
  isAllowed: boolean,
  start: (element: Element, modules: string[], options: BootstrapOptions) => void,
): void {
  const app = findNgAttribute('app');
  if (!app) return;
  if (!isAllowed)
    return console.error('ng-app is ignored, because an extension loaded this script. Call angular.bootstrap.');
  const has = (name: string): boolean => ngAttributeOf(app.element, name) !== undefined;
  start(app.element, app.value ? [app.value] : [], { strictDi: has('strict-di'), liveModules: has('live-modules') });
}
