import { feature } from './support/compare.ts';

feature('listenerExpressions', '1.2', {
  relies: ({ start }) => {
    const app = start();
    app.scope.$watch('price', 'total = price * 2');
    app.set({ price: 2 });
    return app.scope.total;
  },
  gives: 4,
  indifferent: ({ start }) => start('{{1}}<p ng-if="1"></p>').text(),
});

feature('lastingCurrentScope', '1.2', {
  relies: ({ start }) => {
    const { scope } = start();
    let event;
    scope.$on('saved', (given) => (event = given));
    scope.$new().$emit('saved');
    return event.currentScope === scope;
  },
  gives: true,
  indifferent: ({ start }) => {
    const { scope } = start();
    scope.$on('saved', (event) => event.currentScope);
    scope.$broadcast('saved');
  },
});

feature('lastChangedOldValues', '1.6', {
  relies: ({ start }) => {
    const app = start('', { data: { a: 0, b: 0 } });
    const log = [];
    app.scope.$watchGroup(['a', 'b'], (_values, old) => log.push(old.join()));
    for (const values of [{}, { a: 1 }, { a: 2 }, { b: 3 }]) app.set(values);
    return log;
  },
  gives: ['0,0', '0,0', '1,0', '1,0'],
  indifferent: ({ start }) => {
    const app = start('<p title="{{a}} {{b}}"></p>');
    app.scope.$watchGroup(['a', 'b'], (values) => values);
    for (const values of [{}, { a: 1 }, { b: 3 }]) app.set(values);
  },
});

feature('silentRejections', '1.5', {
  relies: ({ start }) => {
    const app = start();
    app.get('$q').reject('dismissed');
    app.set();
    return app.errors;
  },
  gives: [],
  indifferent: ({ start }) => {
    const app = start();
    app.get('$q').reject('dismissed').catch(angular.noop);
    app.set();
  },
});

feature('thrownErrorsReported', '1.5', {
  relies: ({ start }) => {
    const app = start();
    const fail = () => {
      throw new Error('broken');
    };
    let caught;
    app
      .get('$q')
      .when()
      .then(fail)
      .catch((error) => (caught = error.message));
    app.set();
    return [app.errors, caught];
  },
  gives: [['broken'], 'broken'],
  indifferent: ({ start }) => {
    const app = start();
    app.get('$q').reject(new Error('refused')).catch(angular.noop);
    app.set();
  },
});

feature('lenientCancel', '1.6', {
  relies: ({ start }) => {
    const [$timeout, $interval] = ['$timeout', '$interval'].map(start().get);
    return [
      $timeout.cancel($timeout(angular.noop).then(angular.noop)),
      $interval.cancel(5),
      $timeout.cancel($timeout(angular.noop)),
    ];
  },
  gives: [false, false, true],
  indifferent: ({ start }) => {
    const $interval = start().get('$interval');
    return [$interval.cancel(), $interval.cancel($interval(angular.noop, 5))];
  },
});

feature('emptyFactories', '1.2', {
  relies: ({ start }) =>
    typeof start('', { setup: (module) => module.factory('tracker', function () {}) }).get('tracker'),
  gives: 'undefined',
  indifferent: ({ start }) => start('', { setup: (module) => module.factory('tracker', [() => null]) }).get('tracker'),
});

feature('dollarKeysDropped', '1.2', {
  relies: ({ start }) => {
    const row = { $open: true, id: '"$' };
    const app = start('{{row}} {{row | json}}', { data: { row } });
    app.get('$http').post('/rows', [row], { params: { like: row } });
    app.set();
    const [{ url, body }] = app.requests;
    return [app.text(), angular.toJson(row), decodeURIComponent(url), body].map((text) => text.includes('open'));
  },
  gives: [false, false, false, false],
  indifferent: ({ start }) => (start(), angular.toJson({ $$hashKey: 1, price: '$5' })),
});

feature('caseHelpers', '1.6', {
  relies: ({ start }) => (start(), angular.lowercase('Ab')),
  gives: 'ab',
  indifferent: ({ start }) => start(`{{'Ab' | lowercase}}`).text(),
});

feature('lastingRootScope', '1.3', {
  relies: ({ start }) => {
    const app = start('{{n}}');
    app.scope.$destroy();
    app.set({ n: 1 });
    return app.text();
  },
  gives: '1',
});
