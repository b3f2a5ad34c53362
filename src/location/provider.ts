import type { Browser } from '../browser/browser.ts';
import type { Sniffer } from '../browser/sniffer.ts';
import type { Elements } from '../dom/types.ts';
import type { Scope } from '../scope/types.ts';
import { codedError } from '../util/errors.ts';
import { isBoolean, isObject, isString } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { Dictionary } from '../util/types.ts';
import { takeOverLinks } from './links.ts';
import { AppLocation } from './location.ts';
import { fallbackMode, hashbangMode, historyMode, withoutFragment } from './modes.ts';
import { followMoves } from './navigation.ts';

interface Html5Mode {
  enabled: boolean;
  requireBase: boolean;
  rewriteLinks: boolean | string;
}

/** The page, or in HTML5 mode the `<base>`, that the app's addresses are relative to. */
function pageOf(browser: Browser, { enabled, requireBase }: Html5Mode): string {
  const [url, base] = [browser.url(), browser.baseHref()];
  if (!enabled) return withoutFragment(url);
  if (base || !requireBase) return url.slice(0, url.indexOf('/', url.indexOf('//') + 2)) + (base || '/');
  throw codedError(
    '$location:nobase',
    'HTML5 mode needs a <base> tag',
    DEV && 'Add <base href="/">, or pass requireBase: false to html5Mode.',
  );
}

export function locationProvider() {
  const settings = { hashPrefix: '!', keepEscapedSlashes: false };
  const html5: Html5Mode = { enabled: false, requireBase: true, rewriteLinks: true };

  function html5Mode(given?: unknown): unknown {
    if (!isBoolean(given) && !isObject(given)) return html5;
    const { enabled, requireBase, rewriteLinks }: Dictionary = isBoolean(given) ? { enabled: given } : given;
    if (isBoolean(enabled)) html5.enabled = enabled;
    if (isBoolean(requireBase)) html5.requireBase = requireBase;
    if (isBoolean(rewriteLinks) || isString(rewriteLinks)) html5.rewriteLinks = rewriteLinks;
    return provider;
  }

  function create(root: Scope, browser: Browser, sniffer: Sniffer, rootElement: Elements, window: Window): AppLocation {
    const page = pageOf(browser, html5);
    const folder = page.slice(0, withoutFragment(page).lastIndexOf('/') + 1);
    const makeMode = !html5.enabled ? hashbangMode : sniffer.history ? historyMode : fallbackMode;
    const mode = makeMode({ page, folder, marker: `#${settings.hashPrefix}` });
    const location = new AppLocation(mode, page, Boolean(settings.keepEscapedSlashes));
    followMoves({ location, browser, root, window, folder });
    takeOverLinks({ location, browser, root, rootElement, rewrites: () => html5.rewriteLinks });
    return location;
  }

  const provider = withAccessors(settings, {
    html5Mode,
    $get: ['$rootScope', '$browser', '$sniffer', '$rootElement', '$window', create],
  });
  // An addition stays out of the lists that tools make of a provider's methods.
  return Object.defineProperty(provider, 'keepEscapedSlashes', { enumerable: false });
}
