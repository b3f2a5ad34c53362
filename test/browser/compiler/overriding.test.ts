import { describe, expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';
import { decorate, inEachSetup, withTemplates } from '../../support/setups.ts';

const saying = (word) => () => ({ link: (_scope, element) => element.append(document.createTextNode(word)) });
let count = 0;
const moduleWith = (register) => register(angular.module(`overriding${++count}`, [])).name;

inEachSetup(({ name, isLean }) => {
  it('runs in the setup that it claims', () => {
    const app = startApp('<p>{{1}}</p>');
    expect(angular.element.fn?.jquery?.[0]).toBe(/\d/.exec(name)?.[0]);
    expect(angular.$$csp().noUnsafeEval).toBe(Boolean(isLean));
    expect(app.find('p').classList.contains('ng-binding')).toBe(!isLean);
  });

  describe('a decorator', () => {
    const start = (html, change, factory = saying('a')) =>
      startApp(html, {
        data: { n: 1 },
        setup: (module) => decorate(module.directive('myTag', factory), 'myTag', change),
      });

    it.each(['', 'ng-if="true"', 'ng-repeat="x in [1]"'])('adds a bare definition that runs under %s', (extra) => {
      const added = saying('b')();
      const app = start(`<p my-tag ${extra}></p>`, (all) => all.push(added));
      expect(app.text()).toBe('ba');
      expect(added).toMatchObject({ priority: 0, restrict: 'EA', name: 'myTag' });
    });

    it('adds a bare link function', () => {
      expect(start('<my-tag></my-tag>', (all) => all.splice(0, 1, saying('b')().link)).text()).toBe('b');
    });

    it('returns a new array, with bindings and a controller that its link receives', () => {
      const link = vi.fn();
      const definition = {
        scope: {},
        bindToController: { n: '<' },
        controller: class {},
        controllerAs: 'vm',
        template: '{{vm.n}}',
        link,
      };
      const app = startApp('<my-tag ng-if="true" n="7"></my-tag>', {
        setup: (module) => module.directive('myTag', saying('a')).decorator('myTagDirective', () => [definition]),
      });
      expect(app.text()).toBe('7');
      expect(link.mock.calls[0][3].n).toBe(7);
    });

    it('adds a binding to an existing definition', () => {
      const factory = () => ({ scope: { a: '@' }, template: '{{a}}{{b}}' });
      expect(start('<my-tag a="x" b="n"></my-tag>', ([first]) => (first.scope.b = '<'), factory).text()).toBe('x1');
    });

    it('replaces link alone', () => {
      expect(start('<p my-tag ng-if="true"></p>', ([first]) => (first.link = saying('b')().link)).text()).toBe('b');
    });

    it('gives link to a definition that had only compile, which still runs', () => {
      const factory = () => ({ compile: (element) => (element.text('a'), saying('x')().link) });
      expect(start('<p my-tag></p>', ([first]) => (first.link = saying('b')().link), factory).text()).toBe('ab');
    });

    it('leaves the choice to compile when a definition came with both', () => {
      const factory = () => ({ compile: () => saying('a')().link, link: saying('x')().link });
      expect(start('<p my-tag></p>', () => {}, factory).text()).toBe('a');
    });

    it('replaces link with a pre and post pair', () => {
      const link = { pre: saying('1')().link, post: saying('2')().link };
      expect(start('<p my-tag></p>', ([first]) => (first.link = link)).text()).toBe('12');
    });

    it('replaces link on a copy of the definition', () => {
      expect(start('<p my-tag></p>', (all) => (all[0] = { ...all[0], link: saying('b')().link })).text()).toBe('b');
    });

    it("wraps a built-in's link", () => {
      const seen = vi.fn();
      const wrapLink = ([first]) => {
        const { link } = first;
        first.link = (...args) => (seen(), link(...args));
      };
      const app = startApp('<p ng-if="true">a</p>', { setup: (module) => decorate(module, 'ngIf', wrapLink) });
      expect([app.text(), seen.mock.calls.length]).toEqual(['a', 1]);
    });

    it.each([
      [{ restrict: 'X' }, '[$compile:badrestrict]'],
      [{ scope: { a: '#' } }, '[$compile:iscp]'],
      [{ bindToController: { a: '<' } }, '[$compile:noctrl]'],
    ])('is checked when it adds %j', (definition, code) => {
      const app = start('<p my-tag></p>', (all) => all.push({ ...definition }));
      expect(app.takeErrors()).toEqual([expect.stringContaining(code)]);
    });
  });

  describe('replaceDirective and disableDirective', () => {
    const ordinary = () => moduleWith((module) => module.directive('myTag', saying('a')));

    it.each([0, 1, 2])('win over ordinary registrations from place %i in the load order', (place) => {
      const textWith = (register) =>
        startApp('<p my-tag></p>', {
          modules: [ordinary(), ordinary()].toSpliced(place, 0, moduleWith(register)),
        }).text();
      const onProvider = (use) => (module) => module.config(['$compileProvider', use]);
      const replace = (owner) => owner.replaceDirective('myTag', saying('b'));
      const disable = (owner) => owner.disableDirective('myTag');
      expect([replace, onProvider(replace), disable, onProvider(disable)].map(textWith)).toEqual(['b', 'b', '', '']);
    });

    it('apply to built-ins, inside repeats and late templates', () => {
      const app = startApp('<div ng-repeat="x in [1, 2]" ng-include="\'part.html\'"></div>', {
        setup: (module) =>
          withTemplates(module, { 'part.html': '<p ng-bind="x" ng-hide="true" ng-if="false"></p>' })
            .replaceDirective('ngBind', saying('b'))
            .disableDirective('ngHide')
            .disableDirective('ngIf'),
      });
      expect(app.texts('p:not(.ng-hide)')).toEqual(['b', 'b']);
    });

    it('replace a component without a clash of templates or scopes', () => {
      const app = startApp('<my-tag></my-tag>', {
        setup: (module) =>
          module
            .replaceDirective('myTag', () => ({ scope: {}, template: 'new' }))
            .component('myTag', { template: 'old' }),
      });
      expect(app.text()).toBe('new');
    });

    it('never run the factory that they replace, and leave the replacement open to decorators', () => {
      const old = vi.fn();
      const app = startApp('<p my-tag></p>', {
        setup: (module) =>
          decorate(module.directive('myTag', [old]), 'myTag', ([first]) => (first.template = '>')).replaceDirective(
            'myTag',
            saying('b'),
          ),
      });
      expect(app.text()).toBe('>b');
      expect(old).not.toHaveBeenCalled();
    });

    it('let the last of them win', () => {
      const textWith = (setup) => startApp('<p my-tag></p>', { setup }).text();
      expect(textWith((m) => m.disableDirective('myTag').replaceDirective('myTag', saying('b')))).toBe('b');
      expect(textWith((m) => m.replaceDirective('myTag', saying('b')).disableDirective('myTag'))).toBe('');
    });

    it('disable a class directive, and an event directive', () => {
      const app = startApp('<p class="ng-bind: 1" ng-click="n = 1">a</p>', {
        setup: (module) => module.disableDirective('ngBind').disableDirective('ngClick'),
      });
      app.find('p').click();
      expect([app.text(), app.scope.n]).toEqual(['a', undefined]);
    });

    it.each([
      [(module) => module.replaceDirective('myTag'), '[ng:areq]'],
      [(module) => module.disableDirective(), '[ng:areq]'],
      [(module) => module.disableDirective('MyTag'), '[$compile:baddir]'],
      [(module) => module.disableDirective('ng-hide'), '[$compile:baddir]'],
      [(module) => module.replaceDirective('ng-hide', saying('b')), '[$compile:baddir]'],
    ])('refuse bad arguments: %s', (register, code) => {
      expect(() => angular.injector(['ng', moduleWith(register)])).toThrow(code);
    });
  });
});
