// Each suite starts an app and returns its workloads. `prepare` is not timed, `run` is, and `check` follows it.
import { startApp } from './angular-app.js';
import { expectSame, listOf, phrase, random, textsOf, word } from './data.js';
import { TABLES } from './tables.js';

function table(options, scale) {
  const { state, change } = TABLES[options.get('contender')](options);
  const rowsOf = (count) => listOf(count * scale, (id) => ({ id, label: phrase() }));
  const fill = (rows) => change((model) => ((model.rows = rows), ['all']));
  let next;

  function check() {
    const rows = Array.from(document.querySelectorAll('tr'));
    expectSame(
      rows.map(
        ({ cells, classList }) => `${cells[0].textContent} ${cells[1].textContent} ${classList.contains('danger')}`,
      ),
      state.rows.map(({ id, label }) => `${id} ${label} ${id === state.selected}`),
    );
  }

  /** Starts from `before` rows. `count` more are made beforehand, since making them is not the framework's work. */
  const workload = (before, count, step) => ({
    async prepare() {
      if (state.rows.length !== before * scale) await fill(rowsOf(before));
      next = rowsOf(count);
    },
    run: () => change(step),
    check,
  });
  const replace = (model) => ((model.rows = next), ['all']);

  return {
    create: workload(0, 1000, replace),
    createMany: workload(0, 10_000, replace),
    append: workload(1000, 1000, (model) => ((model.rows = model.rows.concat(next)), ['tail'])),
    replace: workload(1000, 1000, replace),
    update: workload(1000, 0, ({ rows }) => {
      const indexes = Array.from({ length: rows.length / 10 }, (_, index) => index * 10);
      for (const index of indexes) rows[index].label = `${phrase()}!`;
      return ['labels', ...indexes];
    }),
    select: workload(1000, 0, (model) => {
      const index = random(model.rows.length);
      model.selected = model.rows[index].id;
      return ['selection', index];
    }),
    remove: workload(1000, 0, ({ rows }) => (rows.splice(4, 1), ['gone', 4])),
    swap: workload(1000, 0, ({ rows }) => {
      const last = rows.length - 2;
      [rows[1], rows[last]] = [rows[last], rows[1]];
      return ['swapped', 1, last];
    }),
    clear: workload(1000, 0, replace),
  };
}

function idle(options, scale) {
  const scope = startApp(
    `<div class="row" ng-repeat="item in vm.items track by item.id" ng-class="{active: item.active, late: item.days > 20}">
      <b>{{item.name}}</b> <span>{{item.owner.team}}</span> <span>{{item.price | currency}}</span>
      <span>{{item.code | uppercase}}</span> <span ng-show="item.active">on</span> <span ng-bind="item.days"></span>
      <span ng-if="item.days > 15">{{item.owner.site}}</span> <i>{{vm.total(item)}}</i>
    </div>`,
    options,
  );
  const items = listOf(2000 * scale, (id) => ({
    id,
    name: phrase(),
    code: word(),
    price: random(10_000) / 100,
    days: random(30),
    active: random(2) === 1,
    owner: { team: word(), site: word() },
  }));
  scope.vm = { items, total: (item) => item.days * 2 };
  scope.$digest();
  const check = () =>
    expectSame(
      textsOf('b, i'),
      items.flatMap((item) => [item.name, String(item.days * 2)]),
    );
  return { idle: { repeats: 20, run: () => scope.$digest(), check } };
}

/** A workload that fills an empty `ng-repeat`. */
function creating(scope, make, check) {
  let items;
  return {
    prepare() {
      scope.$apply(() => (scope.items = []));
      items = make();
    },
    run: () => scope.$apply(() => (scope.items = items)),
    check: () => check(items),
  };
}

function components(options, scale) {
  const scope = startApp(
    `<item-card ng-repeat="item in items track by item.id" item="item" heading="{{item.title}}" on-pick="pick(item)">
      <em>{{item.note}}</em>
    </item-card>`,
    options,
    (module) =>
      module
        .component('itemCard', {
          bindings: { item: '<', heading: '@', onPick: '&' },
          transclude: true,
          template: `<h3 ng-click="$ctrl.onPick()">{{$ctrl.heading}}</h3>
            <count-badge count="$ctrl.item.count"></count-badge><p ng-transclude></p>`,
        })
        .component('countBadge', { bindings: { count: '<' }, template: '<b>{{$ctrl.count}}</b>' }),
  );
  const make = () => listOf(1000 * scale, (id) => ({ id, title: phrase(), note: word(), count: random(99) }));
  const check = (items) =>
    expectSame(
      textsOf('h3, b, em'),
      items.flatMap(({ title, count, note }) => [title, String(count), note]),
    );
  return { components: creating(scope, make, check) };
}

function form(options, scale) {
  const scope = startApp(
    `<form name="form"><label ng-repeat="item in items track by item.id">
      <input name="field{{item.id}}" ng-model="item.value" required ng-minlength="3" ng-maxlength="20" ng-pattern="/^[a-z ]+$/">
    </label></form>`,
    options,
  );
  const make = () => listOf(500 * scale, (id, index) => ({ id, value: index % 10 ? phrase() : '' }));
  const check = (items) =>
    expectSame(
      Array.from(
        document.querySelectorAll('input'),
        ({ value, classList }) => `${value} ${classList.contains('ng-valid')}`,
      ),
      items.map(({ value }) => `${value} ${value !== ''}`),
    );
  return { form: creating(scope, make, check) };
}

function search(options, scale) {
  const scope = startApp(
    `<p ng-repeat="item in items | filter:query | orderBy:'name' | limitTo:50 track by item.id">{{item.name}}</p>`,
    options,
  );
  const items = (scope.items = listOf(5000 * scale, (id) => ({
    id,
    name: phrase(),
    place: word(),
    size: random(1000),
  })));
  const queries = ['a', 'mo', 'er', 'lu', 'y'];
  let turn = 0;
  function check() {
    const found = items.filter(({ name, place }) => `${name}|${place}`.includes(scope.query));
    expectSame(
      textsOf('p'),
      found
        .map(({ name }) => name)
        .sort()
        .slice(0, 50),
    );
  }
  return {
    search: {
      repeats: queries.length,
      run: () => scope.$apply(() => (scope.query = queries[turn++ % queries.length])),
      check,
    },
  };
}

/** Loading the framework's script, and starting a small app on it. */
function startup(options) {
  async function run() {
    await window.loadFramework();
    const scope = startApp(
      '<form><input ng-model="name" required><p ng-repeat="n in [1, 2, 3]" ng-class="{odd: $odd}">{{n | number}}</p></form>',
      options,
    );
    scope.$digest();
  }
  return { startup: { run, check: () => expectSame(textsOf('p'), ['1', '2', '3']) } };
}

export const SUITES = { table, idle, components, form, search, startup };
