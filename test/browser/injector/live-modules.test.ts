import core from '@dist/angular?raw';
import { describe, expect, inject, it, onTestFinished, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { runInFrame } from '../../support/frame.ts';
import { decorate, inEachSetup, takeWarnings, until } from '../../support/setups.ts';

const startLive = (html = '', setup = (_module) => {}) => startApp(html, { setup, config: { liveModules: true } });
const saying = (word) => () => ({ link: (_scope, element) => element.append(document.createTextNode(word)) });

function render(app, html) {
  const element = app.get('$compile')(`<div>${html}</div>`)(app.scope);
  app.set({});
  return element.text();
}

inEachSetup(() => {
  describe('with liveModules', () => {
    it('takes every kind of service', () => {
      const app = startLive();
      app.module
        .constant('a', 1)
        .value('b', 2)
        .factory('c', ['a', 'b', (a, b) => a + b])
        .service(
          'd',
          class {
            four = 4;
          },
        )
        .provider('e', { $get: () => 4 })
        .decorator('e', ['$delegate', (e) => e + 1]);
      expect(['a', 'b', 'c', 'd', 'e'].map(app.get)).toEqual([1, 2, 3, { four: 4 }, 5]);
    });

    it('runs config and run blocks at once, and once', () => {
      const [app, log] = [startLive(), []];
      app.module.config(['$httpProvider', () => log.push('config')]).run(['$http', () => log.push('run')]);
      app.injector.loadNewModules([app.module.name]);
      expect(log).toEqual(['config', 'run']);
    });

    it('takes controllers, filters and components, for an ng-if that opens later', () => {
      const app = startLive(
        '<p ng-if="on" ng-controller="Late as late">{{late.word | shout}}<late-tag></late-tag></p>',
      );
      app.module
        .controller(
          'Late',
          class {
            word = 'a';
          },
        )
        .filter('shout', () => (text) => `${text}!`)
        .component('lateTag', { template: 'b' });
      app.set({ on: true });
      expect(app.text()).toBe('a!b');
    });

    it('takes a directive whose name was looked up, in vain or not', () => {
      const app = startLive('<p my-tag></p>');
      app.module.directive('myTag', saying('a'));
      expect(render(app, '<p my-tag></p>')).toBe('a');
      app.module.directive('myTag', saying('b'));
      expect(render(app, '<p my-tag></p>')).toBe('ba');
    });

    it('takes a filter that was once missing', () => {
      const app = startLive();
      expect(() => app.scope.$eval('1 | twice')).toThrow('[$injector:unpr]');
      app.module.filter('twice', () => (n) => n * 2);
      expect(app.scope.$eval('1 | twice')).toBe(2);
    });

    it('replaces and disables a directive that is in use', () => {
      const app = startLive('<p ng-bind="1"></p>');
      app.module.replaceDirective('ngBind', saying('b')).directive('ngBind', saying('c'));
      expect(render(app, '<p ng-bind="1"></p>')).toBe('b');
      app.module.disableDirective('ngBind');
      expect(render(app, '<p ng-bind="1"></p>')).toBe('');
    });

    it('lets a decorator replace the link of a directive that is in use', () => {
      const app = startLive('<p my-tag></p>', (module) => module.directive('myTag', saying('a')));
      decorate(app.module, 'myTag', ([first]) => (first.link = saying('b')().link));
      expect(render(app, '<p my-tag></p>')).toBe('b');
    });

    it('lets a decorator add a binding to a component that is in use', () => {
      const app = startLive('<my-tag></my-tag>', (module) => module.component('myTag', { template: '{{$ctrl.n}}' }));
      decorate(app.module, 'myTag', ([first]) => (first.bindToController.n = '<'));
      expect(render(app, '<my-tag n="3"></my-tag>')).toBe('3');
    });

    it('takes a lazy component', async () => {
      const app = startLive('<my-tag ng-if="on"></my-tag>');
      app.module.lazyComponent('myTag', async () => ({ template: 'a' }));
      app.set({ on: true });
      await expect.poll(app.text).toBe('a');
    });

    it('follows required modules, those loaded later, and what blocks register', () => {
      const [required, later] = ['liveRequired', 'liveLater'].map((name) => angular.module(name, []));
      const app = startLive('', (module) => {
        module.requires.push(required.name);
        module.config(() => void module.value('c', 3)).run(() => void module.value('d', 4));
      });
      app.injector.loadNewModules([later.name]);
      required.value('a', 1);
      later.value('b', 2);
      expect(['a', 'b', 'c', 'd'].map(app.get)).toEqual([1, 2, 3, 4]);
    });

    it.each(['value', 'factory', 'constant', 'decorator'])('refuses a %s for a service that is in use', (recipe) => {
      const app = startLive('', (module) => module.value('used', 1).value('unused', 1));
      app.get('used');
      expect(() => app.module[recipe]('used', () => 2)).toThrow(/\[\$injector:inuse\] '?used\b/);
      app.module.value('unused', 2);
      expect([app.get('used'), app.get('unused'), angular.injector(['ng', app.module.name]).get('used')]).toEqual([
        1, 2, 1,
      ]);
    });

    it('refuses a filter that is in use', () => {
      const app = startLive('{{1 | number}}');
      expect(() => app.module.filter('number', () => String)).toThrow('[$injector:inuse]');
    });

    it('stops following once the app is destroyed', () => {
      const [app, block] = [startLive(), vi.fn()];
      app.scope.$destroy();
      app.module.run([block]);
      expect(block).not.toHaveBeenCalled();
    });
  });

  describe('without liveModules', () => {
    const warningOf = (name) =>
      inject('minified') ? [] : [expect.stringMatching(new RegExp(`'${name}'.*ng-live-modules`))];

    it('warns once of a late directive, where it is missed', () => {
      const app = startApp();
      app.module.directive('lateTag', saying('a'));
      expect(takeWarnings()).toEqual([]);
      expect(render(app, '<p late-tag></p><p late-tag></p>')).toBe('');
      expect(takeWarnings()).toEqual(warningOf('lateTag'));
    });

    it.each([
      ['factory', (app) => app.get('late')],
      ['filter', (app) => app.scope.$eval('1 | late')],
      ['controller', (app) => app.get('$controller')('late')],
    ])('warns of a late %s, where it is missed', (recipe, use) => {
      const app = startApp();
      app.module[recipe]('late', () => String);
      expect(() => use(app)).toThrow(/unpr|ctrlreg/);
      expect(takeWarnings()).toEqual(warningOf('late'));
    });

    it('stays quiet when a later app, or a kept provider, does get the directive', () => {
      let provider;
      const first = startApp('', {
        setup: (module) => module.config(['$compileProvider', (given) => (provider = given)]),
      });
      const factory = saying('a');
      first.module.directive('lateTag', factory);
      provider.directive('lateTag', factory);
      const second = startApp('<p late-tag></p>', { modules: [first.module.name] });
      expect([render(first, '<p late-tag></p>'), second.text(), takeWarnings()]).toEqual(['a', 'a', []]);
    });
  });
});

it.each(['ng-live-modules', 'data-ng-live-modules'])('%s beside ng-app turns live modules on', async (attribute) => {
  const page = runInFrame([core, "angular.module('app', [])"], `<div ng-app="app" ${attribute}></div>`);
  onTestFinished(() => page.frameElement.remove());
  const injector = await until(() => page.angular.element(page.document.querySelector('div')).injector());
  page.angular.module('app').value('late', 1);
  expect(injector.get('late')).toBe(1);
});

describe('a late config block', () => {
  it.each(['value', 'constant', 'factory', 'decorator'])(
    'cannot change a service in use with $provide.%s',
    (recipe) => {
      const app = startLive('', (module) => module.value('rate', 1));
      expect(app.get('rate')).toBe(1);
      expect(() => app.module.config(['$provide', ($provide) => $provide[recipe]('rate', () => 2)])).toThrow(
        '[$injector:inuse]',
      );
    },
  );

  it('decorates a directive that is in use, once', () => {
    const app = startLive('<p my-word></p>', (module) => module.directive('myWord', saying('old')));
    const addWord = ['$delegate', (definitions) => [...definitions, { ...saying('new')(), priority: 1 }]];
    app.module.config(['$provide', ($provide) => $provide.decorator('myWordDirective', addWord)]);
    app.injector.loadNewModules([]);
    expect(render(app, '<p my-word></p>')).toBe('oldnew');
  });
});
