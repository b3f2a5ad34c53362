import { wrap } from '../dom/library.ts';
import { absoluteUrl } from '../dom/url.ts';
import { equals } from '../util/equals.ts';
import { splitAt } from '../util/text.ts';

export type AddressListener = (url: string, state: unknown) => void;

interface Place {
  url: string;
  state: unknown;
}

/** The browser's address and history state, and who wants to know when something else changes them. */
export class AddressBar {
  readonly #window: Window;
  readonly #hasHistory: () => boolean;
  readonly #listeners: AddressListener[] = [];
  /** Where the page is heading: during a navigation, `location.href` still has the old address. */
  #destination: string | undefined;
  /** The same object for as long as the history's state stays equal, so that callers can compare by identity. */
  #state: unknown = null;
  /** What was last seen or set. With nobody to tell, a check only forgets it, and it is read again when needed. */
  #known: Place | undefined;

  constructor(window: Window, hasHistory: () => boolean) {
    this.#window = window;
    this.#hasHistory = hasHistory;
    this.#known = { url: window.location?.href, state: this.#readState() };
  }

  get url(): string {
    const url = this.#destination ?? this.#window.location.href;
    return url.endsWith('#') ? url.slice(0, -1) : url;
  }

  get state(): unknown {
    this.#recall();
    return this.#state;
  }

  go(address: string, replace: boolean | undefined, state: unknown): void {
    const { location, history } = this.#window;
    const url = absoluteUrl(address);
    const known = this.#recall();
    const keepsState = known.state === state;
    if (url === known.url && (keepsState || !this.#hasHistory())) return;

    const [page, fragment] = splitAt(url, '#');
    const keepsPage = page === splitAt(known.url ?? '', '#')[0];
    this.#known = { url, state };
    if (this.#hasHistory() && !(keepsPage && keepsState)) {
      history[replace ? 'replaceState' : 'pushState'](state, '', url);
      this.#known.state = this.#readState();
      this.#destination &&= url;
      return;
    }
    if (!keepsPage || this.#destination) this.#destination = url;
    if (replace) location.replace(url);
    else if (keepsPage) location.hash = fragment === undefined ? '' : `#${fragment}`;
    else location.href = url;
    if (location.href !== url) this.#destination = url;
  }

  listen(listener: AddressListener): void {
    if (!this.#listeners.length) wrap(this.#window).on(this.#events, this.#onNavigation);
    this.#listeners.push(listener);
    this.#recall();
  }

  stopListening(): void {
    wrap(this.#window).off(this.#events, this.#onNavigation);
  }

  /** Tells the listeners of a change that did not come through `go`. */
  check(): void {
    if (!this.#listeners.length) return (this.#known = undefined);
    const state = this.#readState();
    const { url } = this;
    if (url === this.#known?.url && state === this.#known.state) return;
    this.#known = { url, state };
    for (const listener of this.#listeners) listener(url, state);
  }

  get #events(): string {
    return this.#hasHistory() ? 'popstate hashchange' : 'hashchange';
  }

  readonly #onNavigation = (): void => {
    this.#destination = undefined;
    this.check();
  };

  #recall(): Place {
    return (this.#known ??= { url: this.url, state: this.#readState() });
  }

  #readState(): unknown {
    const state: unknown = (this.#hasHistory() ? this.#window.history?.state : null) ?? null;
    if (!equals(state, this.#state)) this.#state = state;
    return this.#state;
  }
}
