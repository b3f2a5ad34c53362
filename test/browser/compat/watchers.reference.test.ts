// Apps pause, count, profile and force watchers through `$$watchers`.
import fc from 'fast-check';
import { oneOf, same, sameForAll, some } from '../../support/twins.ts';

function edit({ note, start }, steps) {
  const { scope: root } = start();
  const scope = root.$new();
  const saved = [];
  let count = 0;
  const add = () => {
    const id = ++count;
    scope.$watch(id % 2 ? 'n' : () => scope.n, (n) => note('heard', id, n));
  };
  [add, add, add].forEach((each) => each());
  for (const step of steps) {
    ({
      add,
      shift: () => saved.push(...scope.$$watchers.splice(0, 1)),
      pop: () => saved.push(...scope.$$watchers.splice(-1)),
      empty: () => (saved.push(...scope.$$watchers), (scope.$$watchers.length = 0)),
      replace: () => (saved.push(...scope.$$watchers), (scope.$$watchers = [])),
      push: () => scope.$$watchers.push(...saved.splice(0)),
      concat: () => (scope.$$watchers = saved.splice(0).concat(scope.$$watchers)),
      reverse: () => scope.$$watchers.reverse(),
      digest: () => root.$apply('n = n + 1'),
    })[step]();
    note(step, scope.$$watchers.length);
  }
  root.$apply('n = -1');
}

sameForAll(
  'the digest follows any edits to $$watchers',
  some(oneOf(...'add shift pop empty replace push concat reverse digest digest'.split(' ')), 10),
  edit,
);

same('bindings pause while their watchers are put aside, in rows too', ({ start }) => {
  const app = start(
    '<p ng-repeat="row in rows" ng-class="{ odd: n % 2 }" title="{{n}}">{{row + n}} {{n | number}}</p>',
  );
  app.set({ n: 1, rows: [1, 2, 3] });
  const row = angular.element(app.find('p')).scope();
  const saved = row.$$watchers;
  row.$$watchers = [];
  app.set({ n: 2 });
  app.look();
  row.$$watchers = saved;
  app.set({});
  app.look();
});

same("a profiler hears each watcher's get and fn", ({ note, start }) => {
  const app = start('<p ng-show="n > 1">{{n}}</p><b ng-bind="n | number"></b>');
  app.scope.$watch('[n]', (list) => note('listed', list), true);
  app.set({ n: 1 });
  const [read, told] = [new Set(), new Set()];
  app.scope.$$watchers.forEach((watcher, index) => {
    const { get, fn } = watcher;
    watcher.get = (...args) => (read.add(index), get(...args));
    watcher.fn = (...args) => (told.add(index), fn(...args));
  });
  app.set({ n: 2 });
  note([...read].sort(), [...told].sort());
  app.look();
});

same("a watcher's get may be replaced by another, and put back", ({ note, start }) => {
  const app = start();
  app.scope.$watch('a.b', (value, old) => note(value, old));
  app.set({ a: { b: 1 } });
  const [watcher] = app.scope.$$watchers;
  const { get } = watcher;
  note(get(app.scope), watcher.last, watcher.exp, watcher.eq);
  watcher.get = () => watcher.last;
  app.set({ a: { b: 2 } });
  note('thawed');
  watcher.get = get;
  app.set({});
});

for (const source of ['n', 'n + 1', 'n | number', 'twice(n)']) {
  sameForAll(
    `resetting last makes the watcher of '${source}' fire again`,
    fc.record({ source: fc.constant(source), rows: oneOf(1, 300), last: oneOf(null, 'stale') }),
    ({ note, start }, input) => {
      const app = start();
      const heard = [];
      const rows = Array.from({ length: input.rows }, () => app.scope.$new());
      rows.forEach((row, index) => row.$watch(input.source, (value, old) => heard.push([index, value, old])));
      app.set({ n: 1, twice: (n) => n * 2 });
      app.set({});
      const [watcher] = rows[0].$$watchers;
      app.set({});
      heard.length = 0;
      watcher.last = input.last;
      app.set({});
      note(heard);
    },
    { numRuns: 8 },
  );
}

same("calling a binding's fn with its get renders it without a digest", ({ start }) => {
  const app = start('<p ng-bind="n"></p><p title="n is {{n}}">n is {{n}}</p>');
  app.set({ n: 1 });
  app.scope.n = 2;
  for (const watcher of app.scope.$$watchers.slice(-1)) watcher.fn(watcher.get(app.scope), watcher.last, app.scope);
  app.look();
});

same('a watcher that the app writes by hand is run', ({ note, start }) => {
  const app = start();
  app.scope.$watch('other');
  app.scope.$$watchers.unshift({ get: (scope) => scope.n, fn: (n) => note(n), last: NaN, eq: false, exp: 'n' });
  app.set({ n: 1 });
  app.set({ n: 1 });
  app.set({ n: 2 });
});
