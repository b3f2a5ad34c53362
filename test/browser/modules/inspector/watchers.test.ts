import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { digest, entryOf, profileOf, record } from './support.ts';

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }));

describe("a recording's watchers", () => {
  it('count the rows of a list as one entry, also when the list is long enough for a fast path', () => {
    const { scope } = startApp('<p ng-repeat="row in rows">{{ row.id | number }}</p>', { data: { rows: rowsOf(80) } });
    const { watchers } = profileOf(() => digest(scope, 3));
    expect(watchers.filter(({ expression }) => expression.includes('row.id'))).toEqual([
      { expression: 'row.id | number', component: null, runs: 240, changes: 0, time: expect.any(Number) },
    ]);
  });

  it('count changes, but not first values', () => {
    const { scope, set } = startApp('<p ng-repeat="row in rows">{{row.id}}</p>');
    const profile = profileOf(() => {
      set({ rows: rowsOf(3) });
      scope.$apply('rows[1].id = 7');
    });
    expect([entryOf(profile, 'rows').changes, entryOf(profile, 'row.id').changes]).toEqual([1, 1]);
  });

  it('put the costliest first, with the time in the listener', () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const { scope } = startApp('{{cheap()}} {{dear()}}', {
      data: { cheap: () => void (now += 1), dear: () => void (now += 5) },
    });
    scope.$watch('level', () => (now += 30));
    scope.$digest();
    const { watchers, digests } = profileOf(() => scope.$apply('level = 1'));
    expect(watchers.slice(0, 3).map(({ expression, time }) => [expression, time])).toEqual([
      ['level', 30],
      ['dear()', 10],
      ['cheap()', 2],
    ]);
    expect(digests).toMatchObject([{ passes: 2, time: 42 }]);
  });

  it.each([true, false])('belong to the component whose template has them (debug info %s)', (hasDebugInfo) => {
    const { scope } = startApp('<div ng-controller="Page"><info-box size="given">{{passed}}</info-box></div>', {
      setup: (module) =>
        module
          .config(['$compileProvider', (provider) => void provider.debugInfoEnabled(hasDebugInfo)])
          .controller('Page', function () {})
          .component('infoBox', {
            bindings: { size: '<' },
            transclude: true,
            template: '<p ng-if="true">{{inner}}</p><p ng-transclude></p>',
          }),
    });
    const profile = profileOf(() => scope.$digest());
    const owners = ['given', 'passed', 'inner'].map((expression) => entryOf(profile, expression).component);
    expect(owners).toEqual(['Page', 'Page', 'infoBox']);
  });

  it("are named by the author's text, or by a function's name or code", () => {
    const { scope } = startApp('<input ng-model="user.name" ng-class="{on: isOn}"><self-check></self-check>', {
      setup: (module) =>
        module.component('selfCheck', {
          controller: class {
            $doCheck() {}
          },
        }),
    });
    scope.$watch(function totalPrice() {});
    scope.$watch(() => scope.secret);
    const names = profileOf(() => scope.$digest()).watchers.map(({ expression }) => expression);
    expect(names).toEqual(
      expect.arrayContaining(['user.name', '{on: isOn}', '$doCheck', 'totalPrice', '() => scope.secret']),
    );
  });

  it('come from every app, including one that starts later', () => {
    const first = startApp('{{one}}');
    const profile = profileOf(() => {
      first.scope.$digest();
      startApp('{{two}}');
    });
    expect([entryOf(profile, 'one').runs, entryOf(profile, 'two').changes]).toEqual([1, 0]);
  });
});

describe('a recording', () => {
  it('is plain data with a version, which later digests leave alone', () => {
    const { scope } = startApp('{{a}}');
    const recording = record();
    scope.$digest();
    const saved = JSON.stringify(recording.stop());
    scope.$digest();
    expect(recording.stop()).toStrictEqual({ ...JSON.parse(saved), version: 1 });
  });

  it('takes its probe away when the last of several stops', () => {
    const { scope, get } = startApp('{{a}}');
    const [first, second] = [record(), record()];
    scope.$digest();
    first.stop();
    scope.$digest();
    expect([first.stop().digests.length, second.stop().digests.length]).toEqual([1, 2]);
    expect(get('$$hooks').probe).toBeUndefined();
  });

  it('evaluates nothing more often than the app does, and lets a one-time binding end', () => {
    const callsIn = (run) => {
      const list = vi.fn(() => [1]);
      const { scope, set } = startApp('<p ng-repeat="n in list()"></p><p ng-bind="::late(ready)"></p>', {
        data: { list, late: (ready) => ready },
      });
      run(() => (set({ ready: 1 }), digest(scope, 4)));
      return [list.mock.calls.length, scope.$$watchersCount];
    };
    expect(callsIn(profileOf)).toEqual(callsIn((work) => work()));
  });

  it('keeps a digest that gives up, and lets its error through', () => {
    const { scope } = startApp();
    scope.$watch(() => ({}));
    const { digests } = profileOf(() => expect(() => scope.$digest()).toThrow('[$rootScope:infdig]'));
    expect(digests).toMatchObject([{ passes: 11 }]);
  });

  it('keeps the latest 5,000 digests', () => {
    const { scope } = startApp('<a ng-click="last()"></a>');
    const { digests, droppedDigests } = profileOf(() => {
      digest(scope, 5002);
      document.querySelector('a[ng-click]').click();
    });
    expect([digests.length, droppedDigests, digests.at(-1).cause]).toEqual([5000, 3, 'click: last()']);
  });

  it('sums the bindings beyond 5,000 in one entry', () => {
    const { scope } = startApp();
    for (let index = 0; index < 5100; index++) scope.$watch(Object.assign(() => 1, { exp: `field${index}` }));
    scope.$digest();
    const profile = profileOf(() => scope.$digest());
    expect(profile.watchers).toHaveLength(5001);
    expect(profile.watchers.reduce((total, { runs }) => total + runs, 0)).toBe(scope.$$watchersCount);
  });
});
