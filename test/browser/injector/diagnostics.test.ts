import core from '@dist/angular?raw';
import { describe, expect, inject, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { takeWarnings } from '../../support/setups.ts';

const isDevelopment = !inject('minified');
const inDevelopment = (pattern) => (isDevelopment ? [expect.stringMatching(pattern)] : []);

describe('creating a module again', () => {
  it.each(['value', 'directive', 'config', 'run'])('warns when that drops a %s', (recipe) => {
    angular.module(`again.${recipe}`, [])[recipe]('thing', () => {});
    angular.module(`again.${recipe}`, []);
    expect(takeWarnings()).toEqual(inDevelopment(`'again.${recipe}' is created again`));
  });

  it('is quiet for an empty module, a look-up and a locale file', () => {
    angular.module('again.empty', []);
    angular.module('again.empty', []).value('a', 1);
    angular.module('again.empty');
    const locale = angular.injector(['ng']).get('$locale');
    angular.module('ngLocale', [], ['$provide', (provide) => provide.value('$locale', locale)]);
    expect(takeWarnings()).toEqual([]);
  });
});

describe('overwriting a constant', () => {
  it('names both modules, and leaves $log alone', () => {
    const log = { warn: vi.fn() };
    angular.module('first', []).constant({ LIMIT: 1 }).value('$log', log);
    angular.module('second', ['first']).constant('LIMIT', 2);
    expect(angular.injector(['ng', 'second']).get('LIMIT')).toBe(2);
    expect(takeWarnings()).toEqual(inDevelopment(/'second'.*'LIMIT'.*'first'/));
    expect(log.warn).not.toHaveBeenCalled();
  });

  it('is quiet within one module, and across apps', () => {
    angular.module('alone', []).constant('SIZE', 1).constant('SIZE', 2);
    angular.module('apart', []).constant('SIZE', 3);
    for (const name of ['alone', 'apart']) angular.injector([name]);
    expect(takeWarnings()).toEqual([]);
  });
});

describe('an unknown name', () => {
  angular
    .module('shop.cart', [])
    .value('cart', 1)
    .provider('tax', { $get: () => 1 })
    .controller('CartController', class {})
    .filter('price', () => String);
  const setup = (module) => module.value('basket', 1).controller('BasketController', class {});
  const inConfig = (name) => () => angular.injector(['ng', [name, () => {}]]);

  it.each([
    [(app) => app.get('cart'), "'cart' is defined in module 'shop.cart'"],
    [(app) => app.get('$controller')('CartController as c'), "'CartController' is defined in module 'shop.cart'"],
    [(app) => app.scope.$eval('1 | price'), "is defined in module 'shop.cart'"],
    [inConfig('taxProvider'), "is defined in module 'shop.cart'"],
    [(app) => app.get('bakset'), "Did you mean 'basket'?"],
    [(app) => app.get('http'), "Did you mean '$http'?"],
    [(app) => app.get('$controller')('basketControler'), "Did you mean 'BasketController'?"],
    [(app) => app.scope.$eval('1 | curency'), "Did you mean 'currency"],
    [inConfig('$htpProvider'), "Did you mean '$httpProvider'?"],
    [inConfig('$http'), "Inject '$httpProvider'"],
    [(app) => app.get('$httpProvider'), "inject '$http'"],
    [(app) => app.get('somethingElse'), 'Check the spelling'],
  ])('in %s is explained in development by: %s', (use, advice) => {
    let message = '';
    try {
      use(startApp('', { setup }));
    } catch (error) {
      ({ message } = error);
    }
    expect(message).toMatch(/\[\$injector:unpr\] Unknown provider: |\[\$controller:ctrlreg\]/);
    expect({ message, hasAdvice: message.includes(advice) }).toEqual({ message, hasAdvice: isDevelopment });
  });
});

it('leaves every diagnostic out of the minified file', () => {
  const phrases = [
    'is created again',
    'overwrites the constant',
    'Did you mean',
    'after the app had started',
    'console.warn(',
  ];
  expect(phrases.filter((phrase) => core.includes(phrase))).toEqual(isDevelopment ? phrases : []);
});
