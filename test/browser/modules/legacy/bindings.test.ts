import legacy from '@dist/angular-legacy?raw';
import { expect, it } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { inEachSetup, withTemplates } from '../../../support/setups.ts';

const NAMED = { text: 'attribute', value: 'evaluate', label: 'bind', model: 'accessor', act: 'expression' };
const WIDGET = '<old-widget text="a {{n}}" value="n + 1" label="is {{n}}" model="n" act="n * by"></old-widget>';

const start = (html, definition, features = ['namedBindings']) =>
  startApp(html, {
    modules: ['ngLegacy'],
    config: { strictDi: true },
    data: { n: 1 },
    setup: (module) =>
      withTemplates(module, { 'old.html': '<b>{{value}}:{{model()}}</b>' })
        .config(['$legacyProvider', (provider) => provider.enable(...features)])
        .directive('oldWidget', () => definition),
  });

inEachSetup(() => {
  it('puts each kind on the isolated scope, once or live as its name says', () => {
    let own;
    const app = start(WIDGET, { scope: { ...NAMED, modern: '<value' }, link: (scope) => (own = scope) });
    const read = () => [own.text, own.value, own.label, own.model(), own.act({ by: 10 }), own.modern];
    expect(read()).toEqual(['a {{n}}', 2, 'is 1', 1, 10, 2]);
    app.scope.$apply(() => own.model(5));
    expect(app.scope.n).toBe(5);
    expect(read()).toEqual(['a {{n}}', 2, 'is 5', 5, 50, 6]);
    own.model(undefined);
    expect(app.scope.n).toBeUndefined();
  });

  it('has them ready for the controller, which keeps its class and alias', () => {
    class Widget {
      static $inject = ['$scope'];
      constructor(scope) {
        this.parts = [scope.value, scope.label, scope.model()];
      }
      show = () => this.parts.join();
    }
    const app = start(WIDGET, { scope: NAMED, controller: Widget, controllerAs: 'vm', template: '{{vm.show()}}' });
    expect(app.text()).toBe('2,is 1,1');
    expect(angular.element(app.find('old-widget')).controller('oldWidget')).toBeInstanceOf(Widget);
  });

  it.each([undefined, true, {}])('injects each kind into the controller, with scope: %o', (scope) => {
    let given;
    const controller = [
      ...Object.keys(NAMED),
      function (...args) {
        given = args;
      },
    ];
    const app = start(WIDGET, { scope, inject: NAMED, controller });
    const [text, value, label, model, act] = given;
    model(3);
    expect([text, value, label(), model(), act({ by: 2 }), app.scope.n]).toEqual(['a {{n}}', 2, 'is 3', 3, 6, 3]);
  });

  it('binds each row to its own scope, with a templateUrl', () => {
    const html = '<old-widget ng-repeat="n in [1, 2]" ng-if="n" value="n * 2" model="n"></old-widget>';
    expect(start(html, { scope: NAMED, templateUrl: 'old.html', replace: true }).texts('b')).toEqual(['2:1', '4:2']);
  });

  it('takes missing attributes as undefined, and refuses to write where it cannot', () => {
    let own;
    start('<old-widget></old-widget>', { scope: NAMED, link: (scope) => (own = scope) });
    expect([own.text, own.value, own.label, own.model(), own.act()]).toEqual(Array(5).fill(undefined));
    expect(() => own.model(1)).toThrow(/\[\$legacy:nonassign\].*model/);
  });

  it('serves two apps from one definition', () => {
    const shared = { scope: NAMED, inject: { value: 'evaluate' }, template: '{{value}}' };
    expect([start(WIDGET, shared).text(), start(WIDGET, shared).text()]).toEqual(['2', '2']);
  });

  it('lists the kinds when inject has an unknown one', () => {
    expect(start(WIDGET, { inject: { value: 'eval' } }).takeErrors()).toEqual([
      expect.stringMatching(/\[\$legacy:inject\].*oldWidget.*attribute, evaluate, bind, accessor, expression/),
    ]);
  });

  it('leaves the names an error while it is off, and with bindToController', () => {
    const apps = [
      start(WIDGET, { scope: NAMED }, []),
      start(WIDGET, { scope: NAMED, bindToController: true, controller: class {} }),
    ];
    for (const app of apps) expect(app.takeErrors()).toEqual([expect.stringContaining('[$compile:iscp]')]);
  });
}, [legacy]);
