import { absoluteUrl } from '../dom/url.ts';
import type { Scope } from '../scope/scope.ts';
import type { Browser } from '../browser/browser.ts';
import type { AppLocation } from './location.ts';

interface Place {
  url: string;
  state: unknown;
}

/** Keeps `$location` and the browser in step, and lets the app veto a change from either side. */
export class Synchronizer {
  readonly #location: AppLocation;
  readonly #browser: Browser;
  readonly #root: Scope;
  /** The first digest announces the starting address as a change. */
  #hasAnnounced = false;

  constructor(location: AppLocation, browser: Browser, root: Scope) {
    this.#location = location;
    this.#browser = browser;
    this.#root = root;
  }

  /** Runs on every digest pass. */
  followApp(): void {
    const location = this.#location;
    if (!this.#hasAnnounced || location.$$urlUpdatedByLocation) {
      location.$$urlUpdatedByLocation = false;
      const from = { url: this.#browser.url(), state: this.#browser.state() };
      const { $$absUrl: url, $$replace: replaces } = location;
      const hasMoved =
        absoluteUrl(from.url) !== absoluteUrl(url) || (location.$$mode.usesHistory && from.state !== location.$$state);
      if (hasMoved || !this.#hasAnnounced) this.#root.$evalAsync(() => this.#leave(from, hasMoved, replaces));
      this.#hasAnnounced = true;
    }
    location.$$replace = false;
  }

  followBrowser(url: string, state: unknown): void {
    const root = this.#root;
    root.$evalAsync(() => {
      const from = { url: this.#location.absUrl(), state: this.#location.$$state };
      this.#moveTo({ url, state });
      const verdict = this.#propose(url, from);
      if (verdict === 'refused') this.writeToBrowser(from.url, false, from.state);
      if (verdict !== 'accepted') return;
      this.#hasAnnounced = true;
      this.#announce(from);
    });
    if (!root.$$phase) root.$digest();
  }

  writeToBrowser(url: string, replaces: boolean, state: unknown): void {
    const location = this.#location;
    const before = { url: location.url(), state: location.$$state };
    try {
      this.#browser.url(url, replaces, state);
      location.$$state = this.#browser.state();
    } catch (error) {
      // pushState refuses a state that it cannot store.
      location.url(before.url);
      location.$$state = before.state;
      throw error;
    }
  }

  #leave(from: Place, hasMoved: boolean, replaces: boolean): void {
    const location = this.#location;
    const url = location.absUrl();
    if (this.#propose(url, from) !== 'accepted') return;
    if (hasMoved) this.writeToBrowser(url, replaces, from.state === location.$$state ? null : location.$$state);
    this.#announce(from);
  }

  /** A listener that sends the app elsewhere overrides a refusal, and the next pass takes up its address. */
  #propose(url: string, from: Place): 'accepted' | 'refused' | 'redirected' {
    const location = this.#location;
    const proposed = location.absUrl();
    const { defaultPrevented } = this.#root.$broadcast(
      '$locationChangeStart',
      url,
      from.url,
      location.$$state,
      from.state,
    );
    // So does an address that `$location` spells differently: it is announced once, in its final form.
    if (location.absUrl() !== proposed || absoluteUrl(proposed) !== absoluteUrl(url)) return 'redirected';
    if (defaultPrevented) this.#moveTo(from);
    return defaultPrevented ? 'refused' : 'accepted';
  }

  #announce(from: Place): void {
    const location = this.#location;
    this.#root.$broadcast('$locationChangeSuccess', location.absUrl(), from.url, location.$$state, from.state);
  }

  #moveTo({ url, state }: Place): void {
    this.#location.$$parse(url, true);
    this.#location.$$state = state;
  }
}
