import { tagNameOf } from '../dom/attributes.ts';
import type { Elements } from '../dom/types.ts';
import { absoluteUrl } from '../dom/url.ts';
import type { Scope } from '../scope/scope.ts';
import { codedError } from '../util/errors.ts';
import { isBoolean, isObject, isString } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { Browser } from '../browser/browser.ts';
import type { Sniffer } from '../browser/sniffer.ts';
import { AppLocation } from './location.ts';
import { fallbackMode, hashbangMode, historyMode, withoutFragment } from './modes.ts';
import { Synchronizer } from './synchronizer.ts';

interface Html5Settings {
  enabled: boolean;
  requireBase: boolean;
  /** A string names the attribute that a link must have. */
  rewriteLinks: boolean | string;
}

type Click = MouseEvent & { isDefaultPrevented(): boolean };

function pageOf(browser: Browser, { enabled, requireBase }: Html5Settings): string {
  const url = browser.url();
  if (!enabled) return withoutFragment(url);
  const base = browser.baseHref();
  if (!base && requireBase) {
    throw codedError(
      '$location:nobase',
      'HTML5 mode needs a <base> element',
      DEV && 'Add <base href="/"> to the head, or pass requireBase: false to html5Mode.',
    );
  }
  return url.split('/', 3).join('/') + (base || '/');
}

/** The link under a plain click, unless it asks for another window or for the browser's own handling. */
function clickedLink(event: Click, container: Node, rewriteLinks: boolean | string): Element | undefined {
  if (!rewriteLinks || event.ctrlKey || event.metaKey || event.shiftKey || event.which === 2 || event.button === 2)
    return undefined;
  let link = event.target as Element | null;
  while (link && tagNameOf(link) !== 'a') link = link === container ? null : link.parentElement;
  if (!link || link.getAttribute('target') || event.isDefaultPrevented()) return undefined;
  return isString(rewriteLinks) && !link.hasAttribute(rewriteLinks) ? undefined : link;
}

export function locationProvider() {
  const settings = { hashPrefix: '!' };
  const html5: Html5Settings = { enabled: false, requireBase: true, rewriteLinks: true };

  function create(root: Scope, browser: Browser, sniffer: Sniffer, rootElement: Elements, window: Window): AppLocation {
    const page = pageOf(browser, html5);
    const folder = page.slice(0, withoutFragment(page).lastIndexOf('/') + 1);
    const modeOf = html5.enabled ? (sniffer.history ? historyMode : fallbackMode) : hashbangMode;
    const location = new AppLocation(modeOf({ page, folder, marker: `#${settings.hashPrefix}` }), page);
    const synchronizer = new Synchronizer(location, browser, root);

    const start = browser.url();
    const isInside = location.$$parseLinkUrl(start, null, true);
    location.$$state = browser.state();
    if (isInside && location.absUrl() !== start) browser.url(location.absUrl(), true);

    rootElement.on<Click>('click', (event) => {
      const link = clickedLink(event, rootElement[0], html5.rewriteLinks);
      const target = (link as HTMLAnchorElement | SVGAElement | undefined)?.href;
      const href = isObject(target) ? absoluteUrl(target.animVal) : (target as string | undefined);
      if (!href || /^\s*(?:javascript|mailto):/i.test(href)) return;
      if (!location.$$parseLinkUrl(href, link!.getAttribute('href') || link!.getAttribute('xlink:href'), true)) return;
      event.preventDefault();
      if (location.absUrl() !== browser.url()) root.$apply();
    });

    browser.onUrlChange((url, state) => {
      if (url.startsWith(folder)) synchronizer.followBrowser(url, state);
      else window.location.href = url;
    });
    root.$watch(() => synchronizer.followApp());
    return location;
  }

  function html5Mode(mode?: unknown): unknown {
    const changes = isBoolean(mode) ? { enabled: mode } : mode;
    if (!isObject(changes)) return html5;
    for (const key of ['enabled', 'requireBase', 'rewriteLinks']) {
      const value = changes[key];
      if (isBoolean(value) || (key === 'rewriteLinks' && isString(value))) Object.assign(html5, { [key]: value });
    }
    return provider;
  }

  const provider: object = withAccessors(settings, {
    html5Mode,
    $get: ['$rootScope', '$browser', '$sniffer', '$rootElement', '$window', create],
  });
  return provider;
}
