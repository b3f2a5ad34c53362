import { same } from '../../support/twins.ts';

same('a replaced $compile.$$addScopeInfo keeps scopes on elements without debug info', ({ note, start }) => {
  const { root, set } = start(
    '<p ng-controller="Page"><x-card></x-card><b x-bare></b><i ng-if="true"></i><u ng-repeat="n in list"></u></p>',
    (module) => {
      module.config(($compileProvider) => void $compileProvider.debugInfoEnabled(false));
      module.controller('Page', function () {});
      module.component('card', { template: '<em></em>' });
      module.directive('bare', () => ({ scope: {}, link() {} }));
      module.decorator('$compile', ($delegate) => {
        $delegate.$$addScopeInfo = (element, scope, isIsolate, hasNoTemplate) => {
          note(element[0].nodeName, Boolean(isIsolate), Boolean(hasNoTemplate));
          element.data(isIsolate ? `$isolateScope${hasNoTemplate ? 'NoTemplate' : ''}` : '$scope', scope);
        };
        return $delegate;
      });
    },
  );
  set({ list: [1, 2] });
  for (const node of root.querySelectorAll('*')) {
    const element = angular.element(node);
    note(node.nodeName, element.scope().$id - element.scope().$root.$id, element.isolateScope(), element.scope().n);
  }
});

same('a wrapper on $watch sees collection watchers too, and they work through it', ({ note, start }) => {
  for (const source of ['list', '::list', '[a, b]', '::[a, b]', '[1]', 'list | limitTo:2', 'map', 'a']) {
    const { scope } = start();
    const { $watch } = scope;
    // How often is not compared: 1.8.3 calls it again for literals and one-time expressions.
    let isSeen = false;
    scope.$watch = function (expression, listener) {
      isSeen = true;
      return $watch.call(this, expression, listener);
    };
    const stop = scope.$watchCollection(source, (value, before, owner) =>
      note(source, value, before, value === before, owner === scope),
    );
    for (const edit of [
      '',
      'list = []',
      'list.push(1)',
      'list = [1]',
      'a = 1',
      'b = 2',
      'a = 3',
      'map = {}',
      'map.x = 1',
    ]) {
      scope.$apply(edit);
    }
    stop();
    scope.$apply('list.push(2)');
    note(source, isSeen);
  }
});

same('spies on a scope see the calls that the framework makes', ({ note, start, fire }) => {
  const seen = new Set();
  const { scope, find, get, flush } = start('<p ng-click="a = 1">{{a}}</p><input ng-model="a">', (module) =>
    module.decorator('$rootScope', ($delegate) => {
      const prototype = Object.getPrototypeOf($delegate);
      for (const name of ['$watch', '$apply', '$digest', '$eval', '$evalAsync', '$broadcast']) {
        const original = prototype[name];
        prototype[name] = function (...args) {
          seen.add(name);
          return original.apply(this, args);
        };
      }
      return $delegate;
    }),
  );
  for (const action of [
    () => fire(find('p'), 'click'),
    () => fire(find('input'), 'input'),
    () => scope.$watchGroup(['a'], angular.noop),
    () => (get('$timeout')(angular.noop), flush()),
    () => scope.$new().$destroy(),
  ]) {
    seen.clear();
    action();
    note([...seen].sort());
  }
});
