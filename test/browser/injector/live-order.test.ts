// A script that loads late may register in any order, as it can before start-up.
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';
import { until } from '../../support/setups.ts';

const startLive = (html = '') => startApp(html, { config: { liveModules: true } });

it('a block that has what it needs runs at once', () => {
  const seen = [];
  startLive()
    .module.value('rate', 2)
    .run(['rate', (rate) => seen.push(rate)]);
  expect(seen).toEqual([2]);
});

it('a run block waits for its service, and for what that needs, and the page then shows its work', async () => {
  const app = startLive('{{total}}');
  app.module
    .factory('cart', ['rate', (rate) => ({ total: rate * 10 })])
    .run(['cart', '$rootScope', (cart, scope) => (scope.total = cart.total)])
    .value('rate', 2);
  await until(() => app.text());
  expect(app.text()).toBe('20');
});

it('blocks that wait keep the order of a start-up', async () => {
  const seen = [];
  startLive()
    .module.run(['greeting', (greeting) => seen.push(greeting)])
    .run(() => seen.push('second'))
    .decorator('greeting', ['$delegate', (greeting) => `${greeting}!`])
    .config(['greetingProvider', (provider) => (provider.word = 'Hello')])
    .provider('greeting', {
      $get() {
        return this.word;
      },
    });
  await until(() => seen.length === 2);
  expect(seen).toEqual(['Hello!', 'second']);
});

it('a provider waits for the constant that it needs', async () => {
  const seen = [];
  function PriceProvider(rate) {
    this.$get = () => rate * 10;
  }
  startLive()
    .module.provider('price', ['RATE', PriceProvider])
    .run(['price', (price) => seen.push(price)])
    .constant('RATE', 2);
  await until(() => seen.length);
  expect(seen).toEqual([20]);
});

it('a block whose service never comes is reported by that name, and later blocks still run', async () => {
  const app = startLive();
  const seen = [];
  app.module.run(['absent', () => seen.push('first')]).run(() => seen.push('second'));
  await until(() => seen.length);
  expect(seen).toEqual(['second']);
  expect(app.takeErrors()).toEqual([expect.stringMatching(/^\[\$injector:unpr].*absent/)]);
});
