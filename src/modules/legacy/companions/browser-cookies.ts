// The ngCookies of 1.2 and 1.3 read and wrote through `$browser`, and polled it. Some apps did too.
import type { Feature, Injector } from '../setup.ts';

interface Browser {
  baseHref(): string;
  cookies?(name?: string, value?: string): unknown;
  addPollFn?(task: () => void): unknown;
}

const POLL_INTERVAL = 100;

function writeCookie(services: Injector, path: string, name: string, value: string | undefined): void {
  const pair = [name, value ?? ''].map(encodeURIComponent).join('=');
  const expiry = value === undefined ? `;expires=${new Date(0).toUTCString()}` : '';
  (services.get('$document')[0] as Document).cookie = `${pair};path=${path.replace(/;/g, '%3B')}${expiry}`;
}

/** Runs a task from time to time, until the app is destroyed. It does not count as a pending task. */
export function poll(services: Injector, task: () => void): void {
  const timer = setInterval(task, POLL_INTERVAL);
  services.get('$rootScope').$on('$destroy', () => clearInterval(timer));
}

export const browserCookies: Feature = {
  advice: DEV && "It calls $browser.cookies, or loads an old angular-cookies.js. Use Gradian's $cookies.",
  install: ({ decorate, whenConfigured, relied }) =>
    // Late, since tests replace `$browser`.
    whenConfigured(() =>
      decorate<Browser>('$browser', (browser, services) => {
        browser.cookies ??= (name, value) => {
          relied();
          if (!name) return services.get<() => object>('$$cookieReader')();
          if (value === undefined || angular.isString(value)) writeCookie(services, browser.baseHref(), name, value);
          return undefined;
        };
        browser.addPollFn ??= (task) => (poll(services, task), task);
      }),
    ),
};
