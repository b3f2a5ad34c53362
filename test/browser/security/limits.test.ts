import '@dist/angular-route';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../support/app.ts';
import { BACK_ENDS, injectorWith } from './support.ts';

const SLOW = { timeout: 120_000 };

/** Each makes an expression that is about `depth` levels deep. */
const NESTINGS = Object.entries({
  parentheses: ['(', ')'],
  arrays: ['[', ']'],
  objects: ['{a:', '}'],
  calls: ['f(', ')'],
  indexes: ['a[', ']'],
  negations: ['-', ''],
  assignments: ['b=', ''],
  conditions: ['a?a:', ''],
  members: ['', '.a'],
  differences: ['', '-a'],
  alternatives: ['', '||a'],
  filters: ['', '|limitTo:1'],
}).map(([name, [before, after]]) => [name, (depth) => `${before.repeat(depth)}a${after.repeat(depth)}`]);

describe.each(BACK_ENDS)('an expression run as %s', (backEnd) => {
  const injector = injectorWith(backEnd);
  const parse = injector.get('$parse');

  test.each(NESTINGS)('can be watched with %s 499 deep', (_, nest) => {
    const scope = Object.assign(injector.get('$rootScope').$new(), { a: 1, f: (value) => value });
    onTestFinished(() => scope.$destroy());
    const seen = [];
    scope.$watch(nest(499), (value) => seen.push(JSON.stringify(value)));
    scope.$digest();
    expect(seen).toEqual([JSON.stringify(scope.$eval(nest(499)))]);
  });

  test.each(NESTINGS)('is refused with %s 501 or 50,000 deep', SLOW, (_, nest) => {
    for (const depth of [501, 50_000]) expect(() => parse(nest(depth))).toThrow('[$parse:limit]');
  });

  test('may have 1,000,000 characters, and no more', () => {
    expect(parse(`'${'a'.repeat(999_998)}'`)().length).toBe(999_998);
    expect(() => parse(`'${'a'.repeat(999_999)}'`)).toThrow('[$parse:limit]');
  });

  test('may pass 10,000 arguments, and no more', () => {
    const call = (count) => `f(${Array(count).fill(1)})`;
    expect(parse(call(10_000))({ f: (...values) => values.length })).toBe(10_000);
    expect(() => parse(call(10_001))).toThrow('[$parse:limit]');
  });

  test('may have 150,000 items or statements', SLOW, () => {
    expect(parse(`[${'1,'.repeat(150_000)}]`)().length).toBe(150_000);
    expect(parse(`${'1;'.repeat(150_000)}2`)()).toBe(2);
  });
});

describe('100,000 promises', () => {
  const COUNT = 100_000;

  function outcomeOf(build) {
    const app = startApp();
    let outcome;
    build(app.get('$q')).then(
      (value) => (outcome = { value }),
      (reason) => (outcome = { reason }),
    );
    app.scope.$digest();
    return outcome;
  }
  const chain = (first, extend) => Array.from({ length: COUNT }).reduce(extend, first);
  const addOne = (promise) => promise.then((value) => value + 1);

  test('pass a value along a chain', SLOW, () => {
    expect(outcomeOf((q) => chain(q.resolve(0), addOne))).toEqual({ value: COUNT });
  });

  test('pass a rejection along a chain', SLOW, () => {
    expect(outcomeOf((q) => chain(q.reject('no'), addOne))).toEqual({ reason: 'no' });
  });

  test('settle when each waits for the next', SLOW, () => {
    const count = (q, value) => (value === COUNT ? value : q.resolve(value + 1).then((next) => count(q, next)));
    expect(outcomeOf((q) => count(q, 0))).toEqual({ value: COUNT });
  });

  test('are gathered by $q.all', SLOW, () => {
    const { value } = outcomeOf((q) => q.all(Array.from({ length: COUNT }, (_, index) => q.resolve(index))));
    expect([value.length, value.at(-1)]).toEqual([COUNT, COUNT - 1]);
  });
});

test.each([false, true])(
  'scopes 10,000 deep digest, carry events and are destroyed (isolated: %s)',
  SLOW,
  (isolated) => {
    const { scope: root } = startApp();
    const before = root.$$watchersCount;
    const heard = { up: 0, down: 0, $destroy: 0 };
    const top = root.$new();
    let leaf = top;
    for (let depth = 1; depth <= 10_000; depth++) {
      leaf = leaf.$new(isolated);
      if (depth % 10 === 0) for (const name in heard) leaf.$on(name, () => heard[name]++);
    }
    const seen = [];
    leaf.$watch('$root.value', (value) => seen.push(value));
    leaf.$apply('$root.value = 1');
    leaf.$emit('up');
    root.$broadcast('down');
    top.$destroy();
    root.$apply('value = 2');
    root.$broadcast('down');

    expect(seen).toEqual([1]);
    expect(heard).toEqual({ up: 1000, down: 1000, $destroy: 1000 });
    expect([leaf.$$destroyed, root.$$watchersCount]).toEqual([true, before]);
  },
);

test('a view created 1,000 times leaves no watcher, listener or element behind', SLOW, () => {
  let created = 0;
  function controller($scope) {
    created++;
    $scope.$on('refresh', () => {});
  }
  controller.$inject = ['$scope'];
  const template = '<form><input ng-repeat="n in [1, 2]" ng-model="a[n]" ng-click="b()"></form>';
  const routes = ['$routeProvider', (provider) => void provider.otherwise({ template, controller })];
  const app = startApp('<main ng-view></main>', { modules: ['ngRoute', routes] });
  const census = () => [app.scope.$$watchersCount, app.scope.$$listenerCount, app.root.querySelectorAll('*').length];
  const first = census();
  for (let visit = 1; visit < 1000; visit++) app.scope.$apply(() => app.get('$route').reload());
  expect([created, census()]).toEqual([1000, first]);
});
