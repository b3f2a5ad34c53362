import { expect, it } from 'vitest';
import { BUILT_INS } from '../../../src/cli/check/app/built-ins.ts';
import { loadBuiltFiles } from './built-files.ts';

/** The public names that the injector is given, such as `$http`, `dateFilter` and `ngIfDirective`. */
function registeredWith(angular, module) {
  const names = new Set();
  const listen = ($provide) => {
    $provide.value('$rootElement', angular.element('<p></p>'));
    for (const method of ['provider', 'factory', 'service', 'value', 'constant']) {
      const register = $provide[method];
      $provide[method] = (key, value) => {
        for (const name of typeof key === 'string' ? [key] : Object.keys(key)) names.add(name);
        return register(key, value);
      };
    }
  };
  angular.injector([listen, 'ng', module]);
  return [...names].filter((name) => !name.startsWith('$$') && name !== '$rootElement');
}

it('lists in src/cli/check/app/built-ins.ts just what the built files register', () => {
  const { angular, modules } = loadBuiltFiles();
  const core = registeredWith(angular, 'ng');
  const actual = modules.map((module) => [
    module,
    registeredWith(angular, module)
      .filter((name) => module === 'ng' || !core.includes(name))
      .sort(),
  ]);
  const words = (text = '', suffix = '') =>
    text
      .split(/\s+/)
      .filter(Boolean)
      .map((name) => name + suffix);
  const listed = Object.entries(BUILT_INS).map(([module, { service, filter, directive }]) => [
    module,
    [...words(service), ...words(filter, 'Filter'), ...words(directive, 'Directive')].sort(),
  ]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(actual));
});
