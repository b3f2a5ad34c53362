import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('makes each kind of service once, on first use', () => {
  let made = 0;
  const { get } = startApp('', {
    setup: (module) =>
      module
        .constant('unit', 'kg')
        .value('weight', 2)
        .factory('label', (weight, unit) => (made++, weight + unit))
        .service(
          'parcel',
          class {
            constructor(label) {
              this.label = label;
            }
          },
        )
        .provider('rate', function () {
          this.$get = () => this.price;
        })
        .config((rateProvider) => void (rateProvider.price = 7))
        .decorator('label', ['$delegate', (label) => `[${label}]`]),
  });
  expect(made).toBe(0);
  expect([get('parcel').label, get('label'), get('rate'), made]).toEqual(['[2kg]', '[2kg]', 7, 1]);
});

it('loads each module once, after those that it requires, and configures all before any runs', () => {
  const log = [];
  const define = (name, requires) =>
    angular
      .module(name, requires)
      .run(() => log.push(`run ${name}`))
      .config(() => void log.push(name));
  define('base', []);
  define('shop', ['base']);
  define('late', ['shop']);
  angular.injector(['shop', 'base']).loadNewModules(['late']);
  expect(log).toEqual(['base', 'shop', 'run base', 'run shop', 'late', 'run late']);
});

it('under strictDi takes annotated functions only', () => {
  const { injector } = startApp('', { config: { strictDi: true } });
  expect(
    injector.invoke(
      Object.assign((local) => local, { $inject: ['a'] }),
      null,
      { a: 1 },
    ),
  ).toBe(1);
  expect(() => injector.invoke(($q) => $q)).toThrow('[$injector:strictdi]');
});
