import { expect, it, vi } from 'vitest';
import { startApp } from '../../support/app.ts';

it('finds a directive in each spelling and place', () => {
  const link = vi.fn();
  startApp(
    '<my-mark></my-mark><p data-my-mark x-other></p><p my:mark></p><p class="my-mark"></p><!-- directive: my-mark -->',
    { setup: (module) => module.directive('myMark', () => ({ restrict: 'EACM', link })) },
  );
  expect(link).toHaveBeenCalledTimes(5);
});

it('compiles and links by priority and depth, and stops at a terminal directive', () => {
  const log = [];
  const traced = (name, options) => () => ({
    controller: function () {
      log.push(`new ${name}`);
    },
    compile: () => (
      log.push(`compile ${name}`),
      { pre: () => log.push(`pre ${name}`), post: () => log.push(`post ${name}`) }
    ),
    ...options,
  });
  const directives = {
    low: traced('low'),
    high: traced('high', { priority: 1 }),
    last: traced('last', { priority: 1, terminal: true }),
  };
  startApp('<p low high><i last low><b high></b></i></p>', { setup: (module) => module.directive(directives) });
  expect(log.join(', ')).toBe(
    'compile high, compile low, compile last, new high, new low, pre high, pre low, new last, pre last, post last, post low, post high',
  );
});

it('carries each kind of binding in its own direction', () => {
  const component = {
    bindings: { text: '@', one: '<', two: '=', call: '&' },
    template: '{{$ctrl.text}} {{$ctrl.one}} {{$ctrl.two}}',
  };
  const { scope, find, text } = startApp('<x-box text="t{{a}}" one="a" two="b" call="a + more"></x-box>', {
    data: { a: 1, b: 2 },
    setup: (module) => module.component('box', component),
  });
  const box = angular.element(find('x-box')).controller('box');
  expect([text(), box.call({ more: 5 })]).toEqual(['t1 1 2', 6]);
  scope.$apply(() => Object.assign(box, { one: 8, two: 9 }));
  expect([scope.a, scope.b]).toEqual([1, 9]);
});

it('takes a component through its life', () => {
  const log = [];
  class Item {
    $onChanges({ value }) {
      log.push(value.isFirstChange() ? 'first' : `${value.previousValue} to ${value.currentValue}`);
    }
    $onInit() {
      log.push(`in ${this.list.kind}`);
    }
    $postLink() {
      log.push('linked');
    }
    $onDestroy() {
      log.push('gone');
    }
  }
  const { set } = startApp('<list><item ng-if="n" value="n"></item></list>', {
    setup: (module) =>
      module
        .directive('list', () => ({
          controller: class {
            kind = 'list';
          },
        }))
        .component('item', { require: { list: '^' }, bindings: { value: '<' }, controller: Item }),
  });
  for (const n of [1, 2, 0]) set({ n });
  expect(log).toEqual(['first', 'in list', 'linked', '1 to 2', 'gone']);
});

it('fills slots from the outer scope, and falls back to its own content', () => {
  const card = {
    transclude: { head: 'h1', foot: '?footer' },
    template: '<p ng-transclude="head"></p><p ng-transclude></p><p ng-transclude="foot">none{{a}}</p>',
  };
  const { texts } = startApp('<card>body {{a}}<h1>head {{a}}</h1></card>', {
    data: { a: 1 },
    setup: (module) => module.component('card', card),
  });
  expect(texts('p')).toEqual(['head 1', 'body 1', 'none']);
});

it('links every waiting row when a replacing template arrives', () => {
  let arrive;
  const { scope, texts } = startApp('<p ng-repeat="n in [1, 2]" class="outer" late></p>', {
    setup: (module) =>
      module
        .directive('late', () => ({ replace: true, templateUrl: 'late' }))
        .factory('$templateRequest', ($q) => () => $q((resolve) => (arrive = resolve))),
  });
  scope.$apply(() => arrive('<b class="inner">{{n}}</b>'));
  expect(texts('b.outer.inner')).toEqual(['1', '2']);
});

it('binds attributes, properties and events by any name', () => {
  const { find, scope } = startApp(
    '<svg ng-attr-view_box="0 0 {{n}} 1"></svg><p ng-prop-row_count="n" ng-on-grow="n = $event.detail"></p>',
  );
  expect(find('svg').hasAttribute('viewBox')).toBe(false);
  find('p').dispatchEvent(new CustomEvent('grow', { detail: 4 }));
  expect([scope.n, find('p').rowCount, find('svg').getAttribute('viewBox')]).toEqual([4, 4, '0 0 4 1']);
});
