import core from '@dist/angular?raw';
import mocks from '@dist/angular-mocks?raw';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { runInFrame } from '../../support/frame.ts';
import { inEachSetup, withTemplates } from '../../support/setups.ts';

describe('$componentController', () => {
  class Dialog {
    static $inject = ['$scope', 'result'];
    static $defaults = { title: 'Untitled', size: 1 };
    constructor(scope, result) {
      Object.assign(this, { scope, result });
    }
    $onInit = vi.fn();
  }
  const setup = (module) => module.component('myDialog', { bindings: { title: '<', size: '<' }, controller: Dialog });

  it('makes the controller with its locals, bindings and defaults, on a scope of its own', () => {
    const app = startApp('', { setup, config: { strictDi: true }, data: { outer: 1 } });
    const dialog = app.get('$componentController')('myDialog', { result: 7 }, { size: 0 });
    expect(dialog).toBeInstanceOf(Dialog);
    expect([dialog.result, dialog.title, dialog.size, dialog.scope.outer]).toEqual([7, 'Untitled', 0, undefined]);
    expect(dialog.scope.$ctrl).toBe(dialog);
    expect(dialog.$onInit).not.toHaveBeenCalled();
  });

  it('publishes on the scope that it is given', () => {
    const app = startApp('', { setup });
    const $scope = app.scope.$new();
    expect(app.get('$componentController')('myDialog', { $scope, result: 1 })).toBe($scope.$ctrl);
  });

  it('refuses a name that is unknown, ambiguous, not loaded or no component', () => {
    const create = startApp('', { setup: (module) => setup(setup(module)).lazyComponent('myLazy', vi.fn()) }).get(
      '$componentController',
    );
    expect(() => create('nothing')).toThrow(/\[\$injector:unpr\].*nothing/);
    for (const name of ['myDialog', 'myLazy', 'ngIf']) expect(() => create(name)).toThrow('[$compile:nocomp]');
  });

  it('fills in defaults under ngMock too', () => {
    const page = runInFrame([core, mocks]);
    onTestFinished(() => page.frameElement.remove());
    const injector = page.angular.injector(['ng', 'ngMock', setup(page.angular.module('app', [])).name]);
    expect(injector.get('$componentController')('myDialog', { result: 1 }).title).toBe('Untitled');
  });
});

inEachSetup(() => {
  describe('$defaults', () => {
    function start(attributes, mode, { data = {}, fallback = 'default', options = {}, setup = (_module) => {} } = {}) {
      const [log, made] = [[], []];
      class Tag {
        static $defaults = { value: fallback };
        $onChanges({ value }) {
          log.push([
            'change',
            this.value,
            ...(value && !value.isFirstChange() ? [value.previousValue, value.currentValue] : []),
          ]);
        }
        $onInit() {
          made.push(this);
          log.push(['init', this.value]);
        }
      }
      const app = startApp(`<my-tag ${attributes}></my-tag>`, {
        data,
        setup: (module) =>
          setup(
            withTemplates(module, { 't.html': 'late' }).component('myTag', {
              bindings: { value: mode },
              controller: Tag,
              ...options,
            }),
          ),
      });
      return { ...app, log, tag: made[0] };
    }
    const startedWith = (value) => [
      ['change', value],
      ['init', value],
    ];

    it.each(['<', '<?', '<*', '@', '@?', '=', '=?', '&', '&?'])(
      'fills a missing %s binding before the first hooks',
      (mode) => {
        const app = start('', mode);
        expect([app.log, app.tag.value]).toEqual([startedWith('default'), 'default']);
      },
    );

    it.each(
      ['<', '<?', '='].flatMap((mode) => [
        [mode, undefined],
        [mode, null],
      ]),
    )('fills a %s binding that is %s, and leaves the parent alone', (mode, given) => {
      const app = start('value="given"', mode, { data: { given } });
      expect([app.log, app.tag.value, app.scope.given]).toEqual([startedWith('default'), 'default', given]);
    });

    it.each([0, false, '', NaN])('keeps %o', (given) => {
      expect(start('value="given"', '<', { data: { given } }).log).toEqual(startedWith(given));
    });

    it('keeps an empty text', () => {
      expect(start('value=""', '@').log).toEqual(startedWith(''));
    });

    it.each(['ng-if="true"', 'ng-repeat="x in [1]"'])('works under %s, with a templateUrl', (place) => {
      expect(start(place, '<', { options: { templateUrl: 't.html' } }).log).toEqual(startedWith('default'));
    });

    it('comes back when a < binding empties, and reports only real changes', () => {
      const app = start('value="given"', '<', { data: { given: 1 } });
      for (const given of [null, undefined, 0]) app.set({ given });
      expect(app.log.slice(2)).toEqual([
        ['change', 'default', 1, 'default'],
        ['change', 0, 'default', 0],
      ]);
    });

    it('comes back when an @ binding empties', () => {
      const app = start('ng-attr-value="{{given}}"', '@', { data: { given: 'a' } });
      app.set({ given: undefined });
      expect(app.log).toEqual([...startedWith('a'), ['change', 'default', 'a', 'default']]);
    });

    it('fills an @ binding that starts out undefined', () => {
      expect(start('ng-attr-value="{{given}}"', '@').log).toEqual(startedWith('default'));
    });

    it('lets both sides of an = binding write later', () => {
      const app = start('value="given"', '=');
      app.scope.$apply(() => (app.tag.value = 'inner'));
      expect(app.scope.given).toBe('inner');
      app.set({ given: 'outer' });
      expect(app.tag.value).toBe('outer');
    });

    it('waits for a one-time binding', () => {
      const app = start('value="::given"', '<');
      app.set({ given: 2 });
      expect(app.log).toEqual([...startedWith('default'), ['change', 2, 'default', 2]]);
    });

    it('prefers a callback that is written', () => {
      expect(start('value="1 + 1"', '&', { fallback: () => 0 }).tag.value()).toBe(2);
    });

    it('satisfies strict component bindings', () => {
      const setup = (module) =>
        module.config(['$compileProvider', (provider) => provider.strictComponentBindingsEnabled(true)]);
      expect(start('', '<', { setup }).tag.value).toBe('default');
    });

    const textWith = (controller, html = '<my-tag></my-tag>', data = {}) =>
      startApp(html, {
        data,
        setup: (module) => module.component('myTag', { bindings: { n: '<' }, controller, template: '{{$ctrl.n}}' }),
      });

    it('reads a getter once for each instance, on a subclass too', () => {
      let reads = 0;
      class Base {
        static get $defaults() {
          return { n: ++reads };
        }
      }
      const app = textWith(class extends Base {}, '<my-tag ng-repeat="x in [1, 2]" n="n"></my-tag>');
      for (const n of [9, null]) app.set({ n });
      expect([app.text(), reads]).toEqual(['12', 2]);
    });

    it('is found on a function whose prototype was replaced', () => {
      function Tag() {}
      Tag.prototype = { method() {} };
      Tag.$defaults = { n: 4 };
      expect(textWith(Tag).text()).toBe('4');
    });
  });
});
