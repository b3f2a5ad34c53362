// The app and the browser each have a place, and either may move first. Every move is one transition: it is proposed
// to the app's listeners, and then the other side follows it, or else it is taken back.
import type { Browser } from '../browser/browser.ts';
import { absoluteUrl } from '../dom/url.ts';
import type { Scope, ScopeEvent } from '../scope/types.ts';
import { AppLocation } from './location.ts';

interface Place {
  url: string;
  state: unknown;
}

interface Move {
  source: 'app' | 'browser';
  from: Place;
  /** As the side that moved spells it. */
  url: string;
  /** For the app's move: whether the browser is elsewhere, and whether its entry in the history is to be replaced. */
  browserLags?: boolean;
  replaces?: boolean;
}

export interface NavigationOptions {
  location: AppLocation;
  browser: Browser;
  root: Scope;
  window: Window;
  /** Where the app's addresses begin. */
  folder: string;
}

export function followMoves({ location, browser, root, window, folder }: NavigationOptions): void {
  /** The first digest announces where the app is, though nothing has moved. */
  let isAnnounced = false;
  /** How the app spells the address that the browser last moved to. */
  let respelled: string | undefined;

  const appPlace = (): Place => ({ url: location.absUrl(), state: location.$$state });
  const tell = (name: string, url: string, from: Place): ScopeEvent =>
    root.$broadcast(name, url, from.url, location.$$state, from.state);

  function moveApp({ url, state }: Place): void {
    location.$$parse(url, true);
    location.$$state = state;
  }

  /** The browser may refuse an address or a state, and the app then stays where the browser is. */
  function moveBrowser(url: string, replaces: boolean | undefined, state?: unknown): void {
    const before = { url: browser.url(), state: browser.state() };
    try {
      browser.url(url, replaces, state);
      // It keeps a copy of the state, and only that copy compares as unchanged.
      location.$$state = browser.state();
    } catch (error) {
      if (before.url.startsWith(folder)) moveApp(before);
      throw error;
    }
  }

  function propose({ source, from, url, browserLags, replaces }: Move): void {
    const isVetoed = tell('$locationChangeStart', url, from).defaultPrevented;
    // The app spells it otherwise, or a listener has moved the app again. Either is a move of the app's, and comes next.
    if (location.absUrl() !== url) return;
    if (isVetoed) {
      moveApp(from);
      if (source === 'browser') moveBrowser(from.url, false, from.state);
      return;
    }
    if (browserLags) moveBrowser(url, replaces, location.$$state === from.state ? null : location.$$state);
    isAnnounced = true;
    tell('$locationChangeSuccess', location.absUrl(), from);
  }

  function onBrowserMove(url: string, state: unknown): void {
    if (!url.startsWith(folder)) return void (window.location.href = url);
    root.$evalAsync(() => {
      const from = appPlace();
      moveApp({ url, state });
      respelled = location.absUrl();
      propose({ source: 'browser', from, url });
    });
    if (!root.$$phase) root.$digest();
  }

  function lookForAppMove(): void {
    // A new entry for a mere respelling would trap the Back button: going back would respell it again.
    const replaces = location.$$replace || location.absUrl() === respelled;
    location.$$replace = false;
    if (isAnnounced && !location.$$urlUpdatedByLocation) return;
    location.$$urlUpdatedByLocation = false;
    respelled = undefined;
    const from = { url: browser.url(), state: browser.state() };
    const browserLags =
      absoluteUrl(from.url) !== absoluteUrl(location.absUrl()) ||
      (location.$$mode().usesHistory && from.state !== location.$$state);
    if (isAnnounced && !browserLags) return;
    isAnnounced = true;
    root.$evalAsync(() => propose({ source: 'app', from, url: location.absUrl(), browserLags, replaces }));
  }

  const start = browser.url();
  location.$$parseLinkUrl(start, start, true);
  location.$$state = browser.state();
  if (location.absUrl() !== start) browser.url(location.absUrl(), true);
  browser.onUrlChange(onBrowserMove);
  root.$watch(lookForAppMove);
}
