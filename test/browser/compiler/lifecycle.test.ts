import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { inEachSetup, slowTemplate, until, withTemplates } from '../../support/setups.ts';

inEachSetup(() => {
  describe('$onDestroy', () => {
    const HOSTS = [
      '<my-tag ng-if="!off"></my-tag>',
      '<p ng-if="!off" ng-controller="Tag"></p>',
      '<p ng-if="!off"><b my-plain></b></p>',
    ];
    function start(html, prepare = (_instance) => {}) {
      const made = [];
      function Tag() {
        made.push(this);
        prepare(this);
      }
      const app = startApp(html, {
        setup: (module) =>
          module
            .controller('Tag', Tag)
            .component('myTag', { controller: Tag })
            .directive('myPlain', () => ({ controller: Tag })),
      });
      return { ...app, instance: made[0] };
    }

    it.each(HOSTS)('runs once when assigned long after construction: %s', (html) => {
      const app = start(html);
      const hook = (app.instance.$onDestroy = vi.fn());
      app.set({ off: true });
      app.scope.$destroy();
      expect(hook.mock.contexts).toEqual([app.instance]);
    });

    it.each(['$onInit', '$postLink', '$afterViewInit'])('runs when assigned in %s', (when) => {
      const hook = vi.fn();
      start(HOSTS[0], (instance) => (instance[when] = () => (instance.$onDestroy = hook))).set({ off: true });
      expect(hook).toHaveBeenCalledOnce();
    });

    it('runs the latest hook, and reports what it throws', () => {
      const first = vi.fn();
      const app = start(HOSTS[0], (instance) => (instance.$onDestroy = first));
      app.instance.$onDestroy = () => {
        throw new Error('broken');
      };
      app.set({ off: true });
      expect([app.takeErrors(), first.mock.calls, app.find('my-tag')]).toEqual([['broken'], [], null]);
    });
  });

  describe('$afterViewInit', () => {
    /** Each `my-box` logs its id and the text that it holds when the hook runs. */
    function start(html, { setup = (_module) => {}, templates = {}, data = {}, after = (_id, _scope) => {} } = {}) {
      const log = [];
      const controller = [
        '$element',
        '$attrs',
        '$rootScope',
        function (element, { id }, root) {
          this.$afterViewInit = () => (log.push(`${id}:${element.text()}`), after(id, root));
        },
      ];
      const app = startApp(html, {
        data,
        setup: (module) =>
          setup(
            withTemplates(module, templates)
              .component('myBox', { controller, transclude: true, template: '<div ng-transclude></div>' })
              .component('mySlow', { controller, templateUrl: 'slow.html' })
              .directive('myReplaced', () => ({ controller, replace: true, templateUrl: 'slow.html' })),
          ),
      });
      return { ...app, log };
    }

    it('runs once, after bindings and the first pass of ng-repeat and ng-if', () => {
      const app = start('<my-box id="a"><p ng-repeat="x in rows"><b ng-if="x">{{x}}</b></p></my-box>', {
        data: { rows: [1, 0, 2] },
      });
      app.set({ rows: [3] });
      expect(app.log).toEqual(['a:12']);
    });

    it('runs for children before parents, and for siblings in order', () => {
      const app = start(
        '<my-box id="a"><my-box id="b" ng-repeat="x in [1, 2]"><my-box id="c" ng-if="true">{{x}}</my-box></my-box></my-box>',
      );
      expect(app.log).toEqual(['c:1', 'b:1', 'c:2', 'b:2', 'a:12']);
    });

    it.each([
      ['<my-slow id="b"></my-slow>', ['b:2', 'a:2']],
      ['<my-slow id="b" ng-repeat="x in [1, 2]"></my-slow>', ['b:2', 'b:2', 'a:22']],
      ['<my-replaced id="b" ng-if="true"></my-replaced>', ['b:2', 'a:2']],
      ['<div ng-include="\'slow.html\'"></div>', ['a:2']],
    ])('waits for the template of %s, while others go ahead', async (child, expected) => {
      const slow = slowTemplate('<p><b ng-if="true">{{1 + 1}}</b></p>');
      const app = start(`<my-box id="a">${child}</my-box><my-box id="z"></my-box>`, {
        templates: { 'slow.html': slow.promise },
      });
      expect(app.log.splice(0)).toEqual(['z:']);
      slow.deliver();
      await expect.poll(() => app.log).toEqual(expected);
    });

    it('waits for a lazy component, and for the template inside that', async () => {
      const slow = slowTemplate('deep');
      const app = start('<my-box id="a"><my-lazy ng-if="true"></my-lazy></my-box>', {
        templates: { 'slow.html': slow.promise },
        setup: (module) => module.lazyComponent('myLazy', async () => ({ template: '<my-slow id="b"></my-slow>' })),
      });
      await until(() => app.find('my-slow'));
      expect(app.log).toEqual([]);
      slow.deliver();
      await expect.poll(() => app.log).toEqual(['b:deep', 'a:deep']);
    });

    it.each(['<my-lazy></my-lazy>', '<my-slow></my-slow>'])('goes ahead when %s fails to load', async (child) => {
      const app = start(`<my-box id="a">${child}</my-box>`, {
        setup: (module) => module.lazyComponent('myLazy', () => Promise.reject(new Error('offline'))),
      });
      await expect.poll(() => app.log).toEqual(['a:']);
      expect([...new Set(app.takeErrors())]).toEqual([expect.stringMatching(/offline|tpload/)]);
    });

    it('goes ahead when the child that it waits for is removed', () => {
      const app = start('<my-box id="a"><my-slow ng-if="!off"></my-slow></my-box>', {
        templates: { 'slow.html': slowTemplate('').promise },
      });
      expect(app.log).toEqual([]);
      app.set({ off: true });
      expect(app.log).toEqual(['a:']);
    });

    it('never runs once destroyed while waiting', async () => {
      const slow = slowTemplate('late');
      const app = start('<my-box id="a" ng-if="!off"><my-slow id="b"></my-slow></my-box><my-slow id="z"></my-slow>', {
        templates: { 'slow.html': slow.promise },
      });
      app.set({ off: true });
      slow.deliver();
      await expect.poll(() => app.log).toEqual(['z:late']);
    });

    it('never runs once destroyed in its first digest', () => {
      expect(
        start('<my-box id="a" ng-if="!state.off"><p ng-init="state.off = true"></p></my-box>', { data: { state: {} } })
          .log,
      ).toEqual([]);
    });

    it('is followed by a digest', () => {
      expect(start('<my-box id="a">{{word}}</my-box>', { after: (_id, root) => (root.word = 'done') }).text()).toBe(
        'done',
      );
    });

    it('sees the classes of ng-show and ng-class', () => {
      let found;
      start('<my-box id="a"><p id="shown" ng-show="false" ng-class="\'lit\'"></p></my-box>', {
        after: () => (found = document.querySelectorAll('#shown.ng-hide.lit').length),
      });
      expect(found).toBe(1);
    });

    it('reports what it throws, and still runs for the parent', () => {
      const app = start('<my-box id="a"><my-box id="b"></my-box></my-box>', {
        after: (id) => id === 'b' && JSON.parse(''),
      });
      expect([app.log, app.takeErrors().length]).toEqual([['b:', 'a:'], 1]);
    });

    it('runs for what is linked outside the document, after a local digest', () => {
      const app = start('');
      const scope = app.scope.$new();
      app.get('$compile')('<my-box id="a">{{1}}</my-box>')(scope);
      expect(app.log).toEqual([]);
      scope.$digest();
      expect(app.log).toEqual(['a:1']);
    });
  });
});
