import type { auto } from 'angular';
import { legacyError } from './errors.ts';
import type { Install } from './types.ts';

interface Cookies {
  getObject(name: string): unknown;
  putObject(name: string, value: unknown): void;
  remove(name: string): void;
}

interface CookieStore {
  get: Cookies['getObject'];
  put: Cookies['putObject'];
  remove: Cookies['remove'];
}

function createCookieStore(injector: auto.IInjectorService): CookieStore {
  if (!injector.has('$cookies')) {
    throw legacyError(
      'nocookies',
      DEV ? '$cookieStore needs {0}. Load angular-cookies.js, and require that module.' : '{0}',
      'ngCookies',
    );
  }
  const cookies = injector.get<Cookies>('$cookies');
  return {
    get: (name) => cookies.getObject(name),
    put: (name, value) => cookies.putObject(name, value),
    remove: (name) => cookies.remove(name),
  };
}

export const cookieStore: Install = ({ injector, provide }) => {
  // An app may have brought its own.
  if (!injector.has('$cookieStore')) provide.factory('$cookieStore', ['$injector', createCookieStore]);
};
