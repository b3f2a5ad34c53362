import { expect, it, vi } from 'vitest';
import { startApp, type } from '../../support/app.ts';
import { decorate, inEachSetup, until, withTemplates } from '../../support/setups.ts';

/** `finish` ends the latest load, and waits until the app has heard of it. */
function start(html, { data = {}, setup = (_module) => {} } = {}) {
  const loads = [];
  const load = () => loads[loads.push(Promise.withResolvers()) - 1].promise;
  const app = startApp(html, {
    data,
    config: { strictDi: true },
    setup: (module) =>
      setup(withTemplates(module, { 'chart.html': '<b>{{$ctrl.n}}</b>' }).lazyComponent('myChart', load)),
  });
  async function finish(value, how = 'resolve') {
    let hasDigested = false;
    app.scope.$$postDigest(() => (hasDigested = true));
    loads.at(-1)[how](value);
    await until(() => hasDigested);
  }
  return { ...app, loads, finish };
}

const chart = (more = {}) => ({ bindings: { n: '<' }, template: '<b>{{$ctrl.n}}</b>', ...more });

inEachSetup(() => {
  it('loads on first use, once for all instances, and then renders at once', async () => {
    const app = start(
      '<my-chart ng-if="on" n="1"></my-chart><p ng-if="on"><my-chart n="2"></my-chart></p><my-chart ng-if="more" n="3"></my-chart>',
    );
    expect(app.loads).toHaveLength(0);
    app.set({ on: true });
    await app.finish(chart());
    expect(app.texts('b')).toEqual(['1', '2']);
    app.set({ more: true });
    expect([app.texts('b'), app.loads.length]).toEqual([['1', '2', '3'], 1]);
    app.set({ on: false });
    expect(app.texts('my-chart')).toEqual(['3']);
  });

  it("takes a real module's default export", async () => {
    const url = URL.createObjectURL(new Blob(["export default { template: 'drawn' }"], { type: 'text/javascript' }));
    const app = startApp('<my-chart></my-chart>', {
      setup: (module) => module.lazyComponent('myChart', () => window.eval(`import('${url}')`)),
    });
    await expect.poll(app.text).toBe('drawn');
  });

  it.each([chart(), chart({ template: undefined, templateUrl: 'chart.html' })])(
    'keeps up with rows that change meanwhile: %j',
    async (options) => {
      const app = start('<my-chart ng-repeat="x in rows" n="x"></my-chart>', { data: { rows: [1, 2, 3] } });
      app.set({ rows: [3, 1, 4] });
      await app.finish(options);
      expect(app.texts('my-chart')).toEqual(['3', '1', '4']);
      app.set({ rows: [4, 5, 3] });
      expect(app.texts('my-chart')).toEqual(['4', '5', '3']);
    },
  );

  it.each(['', 'ng-if="true"'])('hides its content until it can transclude it: %s', async (place) => {
    const app = start(`<my-chart ${place}><my-title>{{word}}</my-title>rest</my-chart>`, { data: { word: 'top' } });
    expect(app.text()).toBe('');
    await app.finish({
      transclude: { title: 'myTitle' },
      template: '<p ng-transclude></p><p ng-transclude="title"></p>',
    });
    expect(app.texts('p')).toEqual(['rest', 'top']);
  });

  it('works as transcluded content, and requires the controller around it', async () => {
    const app = start('<my-box><my-chart></my-chart></my-box>', {
      setup: (module) =>
        module.component('myBox', {
          transclude: true,
          template: '<p ng-transclude></p>',
          controller: class {
            word = 'box';
          },
        }),
    });
    await app.finish({ require: { myBox: '^^' }, template: '{{$ctrl.myBox.word}}' });
    expect(app.text()).toBe('box');
  });

  it.each(['', 'ng-if="true"'])(
    "runs the element's other directives once, and its host attributes: %s",
    async (place) => {
      const clicked = vi.fn();
      const app = start(`<my-chart ${place} class="a {{'b'}}" ng-click="clicked()" label="is {{1}}"></my-chart>`, {
        data: { clicked },
      });
      await app.finish({
        bindings: { label: '@' },
        template: '{{$ctrl.label}}',
        hostAttributes: { 'ng-class': "'c'" },
      });
      app.find('my-chart.a.b.c').click();
      expect([app.text(), clicked.mock.calls.length]).toEqual(['is 1', 1]);
      expect(app.find('my-chart').className).not.toContain('{{');
    },
  );

  it('joins a form through ng-model', async () => {
    const app = start('<form name="form"><my-chart name="field" ng-model="word"></my-chart></form>');
    await app.finish({
      require: { model: 'ngModel' },
      template: '<input ng-model="text" ng-change="$ctrl.model.$setViewValue(text)">',
    });
    type(app.find('input'), 'a');
    expect([app.scope.word, app.scope.form.field.$dirty]).toEqual(['a', true]);
  });

  it.each([
    ['ng-if', (app) => app.set({ on: false })],
    ['the element library', (app) => angular.element(app.find('my-chart')).remove()],
    ['plain DOM code', (app) => app.find('my-chart').remove()],
  ])('never links an element that %s removes meanwhile', async (_, remove) => {
    const controller = vi.fn(function () {});
    const app = start('<p ng-if="on"><my-chart></my-chart></p>', { data: { on: true } });
    remove(app);
    await app.finish(chart({ controller: [controller] }));
    expect([controller.mock.calls.length, app.find('my-chart')]).toEqual([0, null]);
  });

  it('reports a failed load once, and tries again at the next use', async () => {
    const app = start('<my-chart ng-repeat="x in rows" n="x"></my-chart>', { data: { rows: [1, 2] } });
    await app.finish(new Error('offline'), 'reject');
    app.set({});
    expect([app.takeErrors(), app.loads.length]).toEqual([['offline'], 1]);
    app.set({ rows: [2, 3] });
    await app.finish(chart());
    expect([app.texts('my-chart'), app.loads.length]).toEqual([['2', '3'], 2]);
  });

  it.each([undefined, 'text', { named: {} }, { default: class {} }])(
    'reports a loader that gives %o',
    async (value) => {
      const app = start('<my-chart></my-chart>');
      await app.finish(value);
      expect(app.takeErrors()).toEqual([expect.stringMatching(/\[\$compile:lazy\].*myChart/)]);
    },
  );

  it('reports a loader that throws, and refuses one that is no function', () => {
    const app = startApp('<my-chart></my-chart>{{1}}', {
      setup: (module) => module.lazyComponent('myChart', () => JSON.parse('')),
    });
    expect([app.takeErrors().length, app.text()]).toEqual([1, '1']);
    expect(() => angular.injector(['ng', ['$compileProvider', (p) => void p.lazyComponent('myChart', {})]])).toThrow(
      '[ng:areq]',
    );
  });

  it('reports bad bindings, and links no half-made instance', async () => {
    const app = start('<my-chart ng-repeat="x in [1, 2]" ng-init="linked.push(x)"></my-chart>', {
      data: { linked: [] },
    });
    await app.finish(chart({ bindings: { n: '#' } }));
    expect(app.takeErrors()).toEqual([expect.stringContaining('[$compile:iscp]')]);
    expect(app.scope.linked).toEqual([]);
  });

  it('can be decorated, and is not loaded once replaced', async () => {
    const app = start('<my-chart n="1"></my-chart>', {
      setup: (module) => decorate(module, 'myChart', ([first]) => (first.template = 'n={{$ctrl.n}}')),
    });
    await app.finish(chart());
    expect(app.text()).toBe('n=1');
    const replaced = start('<my-chart></my-chart>', {
      setup: (module) => module.replaceDirective('myChart', () => ({ template: 'own' })),
    });
    expect([replaced.text(), replaced.loads]).toEqual(['own', []]);
  });

  it('can contain itself', async () => {
    const app = start('<my-chart n="3"></my-chart>');
    await app.finish(chart({ template: '{{$ctrl.n}}<my-chart ng-if="$ctrl.n" n="$ctrl.n - 1"></my-chart>' }));
    expect(app.text()).toBe('3210');
  });

  it.each(['my-chart', 'my-eager'])(
    'is refused as the root of a replacing template, as any component is: %s',
    (tag) => {
      const app = start('<my-outer></my-outer>', {
        setup: (module) =>
          module
            .component('myEager', chart())
            .directive('myOuter', () => ({ replace: true, template: `<${tag}></${tag}>` })),
      });
      expect(app.takeErrors()).toEqual([expect.stringContaining('[$compile:multidir]')]);
    },
  );
});
