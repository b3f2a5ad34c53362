import { agrees, feature } from './support/compare.ts';

feature('looseSelectValues', '1.3', {
  relies: ({ start }) =>
    start('<select ng-model="n"><option>1</option><option>2</option></select>', { data: { n: 2 } }).options(),
  gives: ['1=1', '2=2*'],
  indifferent: ({ start }) => start('<select ng-model="n"><option>1</option></select>', { data: { n: '1' } }).options(),
});

feature('indexedOptions', '1.3', {
  relies: ({ start }) => {
    const app = start('<select ng-model="size" ng-options="n for n in sizes"></select>', {
      data: { size: 42, sizes: [38, 42] },
    });
    const before = app.options();
    app.set({ sizes: [38] });
    return [before, app.options(), app.scope.size];
  },
  gives: [['0=38', '1=42*'], ['?=*', '0=38'], 42],
  indifferent: ({ start }) => start('<select ng-model="n" ng-options="n for n in [1, 2]"></select>').choose('2'),
});

const INDEXED = ['1.2', '1.3'];

agrees('ng-options shows any model, and reads a choice', INDEXED, ({ start }) =>
  ['', '<option value="">{{"none"}}</option><option value="z">z</option>'].flatMap((inside) =>
    [undefined, null, 2, '2'].map((id) => {
      const html = `<select ng-model="id" ng-options="row.id as row.name for row in rows">${inside}</select>`;
      const app = start(html, {
        data: {
          id,
          rows: [
            { id: 1, name: 'a' },
            { id: 2, name: 'b' },
          ],
        },
      });
      const before = app.options();
      app.choose('a');
      const chosen = [app.options(), app.scope.id];
      if (inside) app.choose('none');
      return [before, chosen, app.scope.id];
    }),
  ),
);

agrees('ng-options groups, sorts keys and follows labels', INDEXED, ({ start }) => {
  const html = '<select ng-model="key" ng-options="key as row.name group by row.kind for (key, row) in rows"></select>';
  const rows = { c: { name: 'C', kind: 'x' }, b: { name: 'B', kind: null }, a: { name: 'A', kind: 'y' }, $d: {} };
  const app = start(html, { data: { key: 'c', rows } });
  const shape = () => [app.options(), app.all('optgroup').map(({ label, children }) => label + children.length)];
  const before = shape();
  app.scope.$apply('rows.a = {name: "Z", kind: "x"}; rows.b.name = "Y"');
  return [before, shape(), Object.keys(rows.c)];
});

agrees('ng-options tracks items, and gives the item itself', INDEXED, ({ start }) => {
  const rows = [{ id: 6 }, { id: 7 }];
  const app = start('<select ng-model="row" ng-options="row.id for row in rows track by row.id"></select>', {
    data: { rows, row: { id: 7 } },
  });
  const before = app.options();
  app.choose('6');
  return [before, app.options(), app.scope.row === rows[0]];
});

agrees('ng-options selects several', INDEXED, ({ start }) => {
  const app = start('<select multiple required ng-model="ns" ng-options="n for n in all"></select>', {
    data: { ns: [2], all: [1, 2, 3] },
  });
  const steps = [
    () => app.scope.$apply('ns.push(3)'),
    () => app.set({ all: [1, 2] }),
    () => app.choose('1'),
    () => app.choose(),
  ];
  return steps.map((step) => (step(), [app.options(), String(app.scope.ns), app.model().$valid]));
});

agrees(
  'ng-options refuses what it cannot read',
  INDEXED,
  ({ start }) => start('<select ng-model="a" ng-options="a in b"></select>').errors,
);

feature('optionsWithoutModel', '1.4', {
  relies: ({ start }) => start('<select ng-options="n for n in [1]"></select>').errors,
  gives: [],
  indifferent: ({ start }) => start('<select ng-model="n" ng-options="n for n in [1]"></select>').options(),
});

feature('optionsLeaveModel', '1.5', {
  relies: ({ start }) => {
    const app = start('<select ng-model="size"><option ng-repeat="each in sizes">{{each}}</option></select>', {
      data: { size: 'L', sizes: ['S', 'L'] },
    });
    return [['S'], ['L', 'S']].map((sizes) => (app.set({ sizes }), [app.options(), app.scope.size]));
  },
  gives: [
    [['? string:L ?=*', 'S=S'], 'L'],
    [['L=L*', 'S=S'], 'L'],
  ],
  indifferent: ({ start }) => {
    const app = start('<select ng-if="!gone" ng-model="a"><option ng-repeat="n in [1, 2]">{{n}}</option></select>', {
      data: { a: '1' },
    });
    app.choose('2');
    app.set({ gone: true });
  },
});

agrees('ng-selected has the last word', ['1.2', '1.3'], ({ start }) => {
  const html =
    '<select ng-model="n"><option ng-repeat="each in all" value="{{each}}" ng-selected="each == n">{{each}}</option></select>';
  const app = start(html, { data: { n: 2, all: [1, 2, 3] } });
  const steps = [{}, { n: 3 }];
  return steps.map((values) => (app.set(values), app.find('select').value));
});

agrees("an option's ng-value is text", '1.5', ({ start }) => {
  const app = start(
    '<select ng-model="n"><option ng-repeat="each in [1, 2]" ng-value="each">#{{each}}</option></select>',
    { data: { n: 2 } },
  );
  const before = app.options();
  app.choose('#1');
  return [before, app.scope.n];
});

agrees('written options show any model', ['1.3', '1.5'], ({ start }) => {
  const app = start(
    '<select ng-model="a"><option value="">none</option><optgroup><option>x</option></optgroup></select>',
  );
  const shown = [null, 'x', 'y', ''].map((a) => (app.set({ a }), app.options()));
  app.set({ a: 'y' });
  app.choose('x');
  return [shown, app.options(), app.scope.a];
});

agrees('written options select several', ['1.2', '1.5'], ({ start }) => {
  const app = start('<select multiple ng-model="all"><option>a</option><option>b</option></select>', {
    data: { all: ['b'] },
  });
  const steps = [() => {}, () => app.scope.$apply('all.push("a")'), () => app.choose('a')];
  return steps.map((step) => (step(), [app.options(), [...app.scope.all]]));
});

feature('falsyGroupsIgnored', '1.4', {
  relies: ({ start }) => {
    const html = '<select ng-model="a" ng-options="row.name group by row.kind for row in rows"></select>';
    const app = start(html, {
      data: {
        rows: [
          { name: 'a', kind: null },
          { name: 'b', kind: 'x' },
        ],
      },
    });
    return app.all('optgroup').map((group) => group.label);
  },
  gives: ['x'],
  indifferent: ({ start }) => start('<select ng-model="a" ng-options="n group by n for n in [1]"></select>').options(),
});

feature('emptyOptionForUnknown', '1.5', {
  relies: ({ start }) => [
    start('<select ng-model="n" ng-options="n for n in [1]"><option value="">pick</option></select>', {
      data: { n: 0 },
    }).options(),
    start('<select ng-model="n" ng-options="n for n in [1]"></select>', { data: { n: null } }).options(),
  ],
  gives: [
    ['=pick*', 'number:1=1'],
    ['=*', 'number:1=1'],
  ],
  indifferent: ({ start }) =>
    start('<select ng-model="n" ng-options="n for n in [1]"><option value=""></option></select>').options(),
});

feature('disabledNotShown', '1.4', {
  relies: ({ start }) => {
    const app = start('<select ng-model="n" ng-options="n disable when sold for n in all"></select>', {
      data: { n: 1, sold: true, all: [1] },
    });
    const before = app.options();
    app.set({ sold: false });
    return [before, app.options()];
  },
  gives: [['?=*', 'number:1=1'], ['number:1=1*']],
  indifferent: ({ start }) =>
    start('<select ng-model="n" ng-options="n for n in [1]"><option value="" disabled></option></select>').options(),
});
