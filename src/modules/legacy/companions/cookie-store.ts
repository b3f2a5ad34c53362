import type { auto } from 'angular';
import { legacyError } from '../errors.ts';
import type { Feature } from '../setup.ts';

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

export const cookieStore: Feature = {
  advice: DEV && 'It injects $cookieStore. Use getObject, putObject and remove of $cookies.',
  install({ injector, provide, isOn, relied }) {
    function create(services: auto.IInjectorService): CookieStore {
      // A service cannot be taken back, but it can fail as a missing one does.
      if (!isOn()) throw angular.$$minErr('$injector')('unpr', 'Unknown provider: {0}Provider <- {0}', '$cookieStore');
      relied();
      return createCookieStore(services);
    }
    // An app may have brought its own.
    if (!injector.has('$cookieStore')) provide.factory('$cookieStore', ['$injector', create]);
  },
};
