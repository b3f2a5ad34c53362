// Things that real apps do, though no guide recommends them.
import { same } from './twins.ts';

same('changes inside objects reach filters, literals and bindings alike', ({ start }) => {
  class Money {
    amount = 1;
    valueOf() {
      return this.amount;
    }
    toString() {
      return `${this.amount} ${this.unit}`;
    }
  }
  const { scope, look } = start(
    [
      'money',
      'money + ""',
      'money > 1',
      'money | shown',
      'day | date:"d"',
      'day',
      'list | shown',
      '[list] | shown',
      '{a: list} | shown',
      'list.length | shown',
      '1 | shown:list',
      '(list | shown) + 1',
      '!(list | shown)',
      '::list | shown',
      '"a" | counted',
      'list | limitTo:1',
    ]
      .map((source) => `<p title='{{${source}}}' ng-class='{a: (${source.replace('::', '')})}'>{{${source}}}</p>`)
      .join(''),
    (module) => {
      module.filter('shown', () => (value, other) => JSON.stringify([value, other]));
      module.filter('counted', ($rootScope) => Object.assign(() => $rootScope.list.length, { $stateful: true }));
      module.run(($rootScope) =>
        Object.assign($rootScope, { money: new Money(), day: new Date(2020, 0, 1), list: [] }),
      );
    },
  );
  for (const edit of ['money.amount = 2', 'money.unit = "EUR"', 'day.setDate(9)', 'list.push(1)']) {
    scope.$apply(edit);
    look();
  }
});

same('custom controls can drive ngModel', ({ note, probe, start }) => {
  const { scope, model, look } = start(
    '<form name="form"><div name="a" ng-model="a" ng-change="changes = changes + 1"></div></form>',
  );
  const [control, { form }] = [model(), scope];
  const state = () => (
    scope.$digest(),
    look(),
    [scope.a, scope.changes, control.$error, control.$pending, control.$valid, Object.keys(form.$error), form.$valid]
  );
  const stranger = { $name: 'stranger' };
  probe(
    () => (control.$setValidity('a', 0), state()),
    () => (control.$setValidity('a', 'yes'), state()),
    () => (control.$setValidity('aB'), state()),
    () => (control.$setValidity('aB', null), state()),
    () => (control.$setValidity('a b', false), state()),
    () => ((control.$error = {}), control.$setValidity('a b', true), state()),
    () => (control.$setValidity(undefined, true), state()),
    () => (control.$setValidity(5, false), state()),
    () => (form.$setValidity('server', false), state()),
    () => (form.$setValidity('server', true), state()),
    () => (form.$addControl(stranger), form.$setValidity('b', false, stranger), state()),
    () => (form.$removeControl(stranger), state()),
    () => (control.$setViewValue({ b: 1 }), state()),
    () => (control.$setViewValue(control.$viewValue), state()),
    () => (control.$setViewValue(NaN), state()),
    () => (control.$setViewValue(undefined), state()),
    () => (
      control.$parsers.push(function (value) {
        note(arguments.length);
        return value;
      }),
      control.$setViewValue(1),
      state()
    ),
    () => (
      control.$formatters.push(function (value) {
        note(arguments.length);
        return value;
      }),
      (scope.a = 2),
      state()
    ),
    () => ((control.$validators.gone = undefined), control.$validate(), state()),
    () => delete control.$validators.gone,
    () => ((control.$modelValue = 7), control.$$writeModelToScope(), state()),
    () => ((control.$viewValue = 8), control.$commitViewValue(), state()),
    () => ((control.$setDirty = angular.noop), form.$setPristine(), control.$setViewValue(3), state()),
    () => ((control.$pristine = false), control.$setViewValue(4), form.$dirty),
    () => (control.$overrideModelOptions({ allowInvalid: true }), control.$options.getOption('updateOn')),
    () => (form.$setSubmitted(), form.$setUntouched(), state()),
  );
});

same('templates come from the cache and the server alike', ({ note, start }) => {
  const { scope, get, set, look, requests } = start(
    '<p ng-include="url" onload="loads = loads + 1" ng-init="a = 1"></p><ng-include src="url"></ng-include>{{loads}}',
  );
  for (const name of ['Requested', 'Loaded', 'Error'])
    scope.$on(`$includeContent${name}`, (_event, url) => note(name, url));
  const cache = get('$templateCache');
  Object.entries({
    empty: '',
    promised: get('$q').when({ status: 200, data: 'p', headers: () => ({}) }),
    reply: [200, 'r', {}, 'OK'],
    json: '{"a": 1}',
    row: '<tr><td>a</td></tr>',
  }).forEach((entry) => cache.put(...entry));
  for (const url of ['empty', 'promised', 'reply', 'json', 'row', '/found', '/lost', '', '/found']) {
    set({ url });
    note(requests.map(({ url, headers }) => [url, headers]));
    requests.splice(0).forEach(({ respond }) => respond(url === '/found' ? 200 : 404, '{{a}}', '', '', 'complete'));
    look();
    note(typeof cache.get(url));
  }
});

same('links are taken over, or left to the browser, alike', ({ note, start }) => {
  for (const html5 of [true, false]) {
    const links = [
      'href=""',
      '',
      'href="#"',
      'href="#a"',
      'href="#!/a"',
      'href="#/a"',
      'href="a?b#c"',
      'href="?b"',
      'href="/shop"',
      'href="/other"',
      'href="a" target=""',
      'href="a" target="_self"',
      'href="a" download',
      'href="//else.test/shop/a"',
      'href="tel:1"',
    ];
    const base = Object.assign(document.head.appendChild(document.createElement('base')), {
      href: 'http://app.test/shop/',
    });
    const { root, get } = start(links.map((link) => `<a ${link}><b></b></a>`).join(''), (module) =>
      module.config(($locationProvider) => void $locationProvider.html5Mode(html5)).run(($location) => $location),
    );
    // The click ends here, so the frame never goes anywhere.
    const stay = (event) => (
      note(event.target.parentNode, event.defaultPrevented, get('$location').url()),
      event.preventDefault()
    );
    document.addEventListener('click', stay);
    for (const label of root.querySelectorAll('b')) label.click();
    document.removeEventListener('click', stay);
    base.remove();
  }
});

same('the first address may be anything', ({ note, start }) => {
  for (const mode of ['!', '', 'html5']) {
    for (const rest of [
      '',
      '#',
      '#!',
      '#/',
      '#a',
      '#/a',
      '#!a',
      '#!/',
      '#?a=1',
      '#!?a',
      '##a',
      '?a=1#!/b',
      'index.html#!/a',
      '#access_token=a/b&c',
      '#!/C:/a',
      '#!/a//b/',
      '#!/a/../b',
      '#!/a?b=%E0&c',
      '#!/a?b=1;c&=d&e=f=g',
      '#!#a',
      '#!/http://a.b/c',
      '#!http://a.b/c',
      '#a:b',
    ]) {
      const { get, scope } = start(
        '',
        (module) =>
          module.config(
            ($locationProvider) =>
              void (mode === 'html5' ? $locationProvider.html5Mode(true) : $locationProvider.hashPrefix(mode)),
          ),
        `http://app.test/shop/${rest}`,
      );
      const location = get('$location');
      scope.$digest();
      note(mode + ' ' + rest, location.absUrl(), location.path(), location.search(), location.hash());
    }
  }
});

same('directives can reach around their element', ({ note, start }) => {
  const { set, look } = start(
    '<p title="{{a}}" rewrite ng-bind="a" ng-show="a"></p><p ng-repeat="x in [1, 2]" marks ng-class="{a: a}" ng-click="b()"></p><p moved ng-if="a">{{a}}</p><i></i><p shared></p><p shared></p><p ng-repeat="x in list" ng-if="a" wrapped>{{x}}</p>',
    (module) => {
      module.directive('rewrite', () => ({
        priority: 200,
        compile: (_element, attrs) => (
          (attrs.ngBind = 'a + 1'),
          attrs.$set('title', '{{a + 2}}'),
          { pre: (_s, _e, own) => (own.ngShow = '!a') }
        ),
      }));
      module.directive('marks', () => ({
        link: (scope, element, attrs) => (
          note(attrs.mark, attrs.$$element === element),
          attrs.$set('mark', scope.x),
          element.addClass('a')
        ),
      }));
      module.directive('moved', () => (_scope, element) => element.parent().append(element));
      module.directive('wrapped', () => (_scope, element) => element.after('<hr>'));
      module.directive('shared', () => ({
        count: 0,
        template() {
          return `${this.count++}`;
        },
        compile() {
          return function () {
            note(this.count, this.name);
          };
        },
      }));
    },
  );
  for (const values of [{ a: 1, list: [1, 2, 3] }, { list: [3, 1] }, { a: 0 }, { list: [] }]) {
    set(values);
    look();
  }
});

same('rows that other code has moved or removed end up alike', ({ note, start }) => {
  for (const meddle of [
    (rows) => rows[0].remove(),
    (rows) => rows[2].after(rows[0]),
    (rows) => rows[0].before(rows[2]),
    (rows) => rows[1].before(document.createElement('hr')),
    (rows) => rows[2].nextSibling.after(rows[0], rows[0].nextSibling),
  ]) {
    for (const list of ['bca', 'cab', 'bc', 'abcd', 'cba']) {
      const { set, root } = start('<p ng-repeat="x in list">{{x}}</p><b>|</b>');
      set({ list: [...'abc'] });
      meddle(root.querySelectorAll('p'));
      set({ list: [...list] });
      note(String(meddle), list, root.textContent);
    }
  }
});

same('interpolation symbols can be changed after start-up', ({ note, start }) => {
  let provider;
  const { get, scope } = start('', (module) =>
    module.config(($interpolateProvider) => void (provider = $interpolateProvider)),
  );
  const interpolate = get('$interpolate');
  const earlier = interpolate('{{1}} [[2]]');
  provider.startSymbol('[[').endSymbol(']]');
  note(interpolate.startSymbol(), interpolate.endSymbol(), earlier(scope), interpolate('{{1}} [[2]]')(scope));
  const element = get('$compile')('<p title="[[3]]">{{4}} [[5]]</p>')(scope);
  scope.$digest();
  note(element.attr('title'), element.text());
});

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

same('an empty interpolation symbol changes nothing', ({ note, start }) => {
  start('{{1 + 1}}', (module) =>
    module.config(($interpolateProvider) =>
      note($interpolateProvider.startSymbol(''), $interpolateProvider.endSymbol(null)),
    ),
  ).look();
});
