import { hasModern } from '../modules.ts';
import type { Feature, Injector } from '../setup.ts';
import { poll } from './browser-cookies.ts';

interface Cookies {
  getAll(): Record<string, string>;
  put(name: string, value: string): void;
  remove(name: string): void;
}

/** Starts a digest when other code, or the server, has changed a cookie. */
function digestOnChange(cookies: Cookies, services: Injector): void {
  let seen = cookies.getAll();
  poll(services, () => {
    if (angular.equals(seen, cookies.getAll())) return;
    seen = cookies.getAll();
    services.get('$rootScope').$apply();
  });
}

/** Each property is read from the browser and written to it at once, so there is no copy to keep in step. */
function asProperties(cookies: Cookies, used: () => void): object {
  const has = (name: string | symbol): name is string => Object.hasOwn(cookies.getAll(), name);
  return new Proxy(
    {},
    {
      // Libraries that go by `angular.version` call the methods.
      get(_target, name) {
        if (has(name) && !Object.hasOwn(cookies, name)) return (used(), cookies.getAll()[name]);
        return Reflect.get(cookies, name);
      },
      set(_target, name: string, value: unknown) {
        if (Object.hasOwn(cookies, name) && typeof value === 'function') return Reflect.set(cookies, name, value);
        used();
        cookies.put(name, String(value));
        return true;
      },
      deleteProperty: (_target, name: string) => (used(), cookies.remove(name), true),
      has: (_target, name) => has(name) || name in cookies,
      ownKeys: () => (used(), Object.keys(cookies.getAll())),
      getOwnPropertyDescriptor: (_target, name) =>
        has(name) ? { value: cookies.getAll()[name], enumerable: true, configurable: true, writable: true } : undefined,
    },
  );
}

export const cookieProperties: Feature = {
  advice: DEV && 'It uses the properties of $cookies. Call get, put and remove.',
  install: ({ injector, decorate, relied }) =>
    decorate<Cookies>('$cookies', (cookies, services) => {
      if (!hasModern(injector, 'ngCookies')) return undefined;
      digestOnChange(cookies, services);
      return asProperties(cookies, relied) as Cookies;
    }),
};
