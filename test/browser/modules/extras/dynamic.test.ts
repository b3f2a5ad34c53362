import { expect, test, vi } from 'vitest';
import { logging, startExtras, takeCodes, withTemplates } from './support.ts';

const HTML = '<ng-dynamic component="name" bindings="inputs"></ng-dynamic>';

/** Shows one component, whose inputs are the scope's `inputs`. */
function show(options, inputs, more = (_module) => {}) {
  const setup = (module) => more(module.component('myField', options));
  const app = startExtras(HTML, { setup, data: { name: 'my-field', inputs } });
  return { ...app, controller: () => angular.element(app.find('my-field')).controller('myField') };
}

test('keeps inputs live, and swaps the component when the name changes', () => {
  const log = [];
  const field = (kind) => ({
    bindings: { value: '<' },
    controller: logging(log, `${kind} `),
    template: `${kind}:{{$ctrl.value}}`,
  });
  const app = startExtras(`<ng-dynamic component="'field-' + kind" bindings="{value: row.value}"></ng-dynamic>`, {
    setup: (module) => module.component({ fieldText: field('text'), fieldDate: field('date') }),
    data: { kind: 'text', row: { value: 1 } },
  });
  const element = app.find('field-text');
  app.set({ row: { value: 2 } });
  expect([app.text(), element.isConnected]).toEqual(['text:2', true]);
  app.set({ kind: 'date', row: { value: 3 } });
  expect(app.text()).toBe('date:3');
  expect(log).toEqual(['text changes value=1', 'text changes value=2', 'text destroy', 'date changes value=3']);
});

test.each([null, undefined, '', false])('shows nothing for the name %j', (name) => {
  const app = show({ template: 'a' });
  app.set({ name });
  expect(app.find('ng-dynamic').childNodes).toHaveLength(0);
});

test('passes functions to & bindings, with the locals and the result', () => {
  const app = show({ bindings: { save: '&onSave' } }, { onSave: ({ n }) => n + 1 });
  expect(app.controller().save({ n: 1 })).toBe(2);
  app.set({ inputs: { onSave: ({ n }) => n * 10 } });
  expect(app.controller().save({ n: 1 })).toBe(10);
  app.set({ inputs: {} });
  expect(app.controller().save({ n: 1 })).toBeUndefined();
});

test("inputs that are left out keep the component's own values, and can arrive later", () => {
  class controller {
    size = 5;
    label = 'own';
  }
  const app = show({ bindings: { size: '<?', label: '@?', onSave: '&?' }, controller }, {});
  expect({ ...app.controller() }).toEqual({ size: 5, label: 'own' });
  const first = app.controller();
  app.set({ inputs: { size: 6, label: 'given', onSave: () => 'saved', unknown: 1 } });
  expect([first.size, first.label, first.onSave(), first.unknown]).toEqual([6, 'given', 'saved', undefined]);
});

test('$defaults fill what is missing, at first and later', () => {
  const log = [];
  class controller extends logging(log) {
    static $defaults = { size: 5, label: 'none' };
  }
  const app = show({ bindings: { size: '<', label: '@' }, controller });
  app.set({ inputs: { size: 0, label: 'a' } });
  app.set({ inputs: { size: null } });
  expect(log).toEqual(['changes size=5 label=none', 'changes size=0 label=a', 'changes size=5 label=none']);
});

test('text for an @ binding is never interpolated', () => {
  const log = [];
  const app = show({ bindings: { label: '@' }, controller: logging(log) }, { label: '{{1 + 1}}' });
  app.set({ inputs: { label: '{{2 + 2}}' } });
  app.set({ inputs: {} });
  expect(log).toEqual(['changes label={{1 + 1}}', 'changes label={{2 + 2}}', 'changes label=']);
});

test("works with the app's own interpolation symbols", () => {
  const symbols = ['$interpolateProvider', (provider) => void provider.startSymbol('[[').endSymbol(']]')];
  const app = show({ bindings: { a: '@' }, template: '{{$ctrl.a}}' }, { a: 'A' }, (module) => module.config(symbols));
  expect(app.text()).toBe('A');
});

test('a = binding writes to the bindings object', () => {
  const app = show({ bindings: { n: '=' }, template: '<button ng-click="$ctrl.n = $ctrl.n + 1"></button>' }, { n: 1 });
  app.find('button').click();
  expect(app.scope.inputs).toEqual({ n: 2 });
});

test('inputs do not become attributes', () => {
  const app = show({ bindings: { title: '@', hidden: '<' }, template: '{{$ctrl.title}}' }, { title: 'a', hidden: 1 });
  app.set({ inputs: { title: 'b' } });
  expect([app.text(), app.find('my-field').getAttributeNames()]).toEqual(['b', ['class']]);
});

test('renders a templateUrl, a directive with an isolate scope, and a name that starts with data', () => {
  const app = show({ bindings: { a: '@' }, templateUrl: 'a.html' }, { a: 'A' }, (module) =>
    withTemplates(module, { 'a.html': 'url {{$ctrl.a}}' })
      .directive('oldStyle', () => ({ scope: { a: '@', b: '&' }, template: 'old {{a}} {{b()}}' }))
      .component('dataGrid', { template: 'grid' }),
  );
  expect(app.text()).toBe('url A');
  app.set({ name: 'oldStyle' });
  app.set({ inputs: { a: 'A', b: () => 'B' } });
  expect(app.text()).toBe('old A B');
  app.set({ name: 'data-grid' });
  expect(app.text()).toBe('grid');
});

test('a lazy component gets the latest inputs, and is never made if the name moves on', async () => {
  const log = [];
  const loading = Promise.withResolvers();
  const app = startExtras(`${HTML}<ng-dynamic component="other" bindings="{a: 'dropped'}"></ng-dynamic>`, {
    setup: (module) => module.lazyComponent('myChart', () => loading.promise),
    data: { name: 'myChart', other: 'myChart', inputs: { a: 1 } },
  });
  app.set({ inputs: { a: 2 }, other: null });
  loading.resolve({ bindings: { a: '<' }, controller: logging(log), template: '{{$ctrl.a}}' });
  await vi.waitFor(() => expect(app.text()).toBe('2'));
  expect(log).toEqual(['changes a=2']);
});

test("finds its ancestors' controllers, and goes with its own scope", () => {
  const log = [];
  const options = { require: { form: '^form' }, controller: logging(log), template: '{{$ctrl.form.$name}}' };
  const app = startExtras(`<form name="order" ng-if="!gone">${HTML}</form>`, {
    setup: (module) => module.component('myField', options),
    data: { name: 'myField' },
  });
  expect(app.text()).toBe('order');
  app.set({ gone: true });
  expect(log).toEqual(['changes', 'destroy']);
});

test.each(['nope', 'div', 'script', 'form', 'ng-include', 'my-field onclick="go()"', '<b>', '__proto__', 3])(
  'refuses the name %j, and recovers',
  (name) => {
    const app = show({ template: 'shown' });
    app.set({ name });
    expect(app.find('ng-dynamic').childNodes).toHaveLength(0);
    const [message, ...others] = app.takeErrors();
    expect([message.split(' ')[0], message.includes(name), others]).toEqual(['[ngExtras:nocomponent]', true, []]);
    app.set({ name: 'myField' });
    expect(app.text()).toBe('shown');
  },
);

test('reports bindings that are no object, and a missing name', () => {
  expect(takeCodes(show({ template: 'a' }, 'text'))).toEqual(['ngExtras:badbindings']);
  expect(takeCodes(startExtras('<ng-dynamic></ng-dynamic>'))).toEqual(['ngExtras:noname']);
});
