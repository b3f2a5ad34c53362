import { describe, expect, it, onTestFinished } from 'vitest';
import { loadReference } from '../../support/frame.ts';
import { decorate, inEachSetup } from '../../support/setups.ts';

const spyOn = (module, service, wrap) => module.decorator(service, ['$delegate', wrap]);
const spyOnCalls = (module, service, log) =>
  spyOn(module, service, (real) => Object.assign((...args) => (log(args[0]), real(...args)), real));

/** Each trick runs on 1.8.3 as well, which must give the same text and the same log. */
const TRICKS = {
  "calling ngIf's link with a function as the attribute": {
    html: '<p if-allowed>secret</p>',
    setup: (module) =>
      module.directive('ifAllowed', [
        'ngIfDirective',
        ([{ transclude, priority, terminal, link }]) => ({
          transclude,
          priority,
          terminal,
          link(scope, element, attrs, ...rest) {
            attrs.ngIf = () => scope.on;
            link(scope, element, attrs, ...rest);
          },
        }),
      ]),
    steps: ['on = true', 'on = false'],
    shows: ['', 'secret', ''],
  },
  'emptying restrict': {
    html: '<p ng-repeat="x in [1]" ng-show="false" ng-bind="x">a</p>',
    setup: (module) =>
      ['ngShow', 'ngBind'].forEach((name) => decorate(module, name, ([first]) => (first.restrict = ''))),
    observe: (root) => root.querySelectorAll('.ng-hide').length,
    shows: ['a'],
  },
  'a second ngBind that rewrites the expression': {
    html: '<p ng-repeat="x in [\'a\', \'b\']" ng-bind="x"></p>',
    setup: (module) =>
      module.directive('ngBind', () => ({ compile: (_element, attrs) => void (attrs.ngBind += ' | uppercase') })),
    shows: ['AB'],
  },
  'a pre-link that rewrites the expression for its own row': {
    html: '<p ng-repeat="x in [1, 2]" ng-bind="x"></p>',
    setup: (module) =>
      module.directive('ngBind', () => ({
        link: { pre: (scope, _element, attrs) => (attrs.ngBind += ` * ${scope.x}`) },
      })),
    shows: ['14'],
  },
  'shifting the built-in off the list': {
    html: '<p ng-bind="1"></p>',
    setup: (module) =>
      decorate(
        module.directive('ngBind', () => (_scope, element) => element.text('own')),
        'ngBind',
        (all) => all.shift(),
      ),
    shows: ['own'],
  },
  'wrapping compile to extend link': {
    html: '<my-tag></my-tag>',
    setup: (module, log) =>
      decorate(
        module.directive('myTag', () => ({ link: (_scope, element) => element.text('a') })),
        'myTag',
        ([first]) => {
          first.compile =
            () =>
            (...args) => (first.link(...args), log('after'));
        },
      ),
    shows: ['a'],
  },
  'swapping a template for a templateUrl': {
    html: '<script type="text/ng-template" id="t">new</script><my-tag></my-tag>',
    setup: (module) =>
      decorate(module.component('myTag', { template: 'old' }), 'myTag', ([first]) =>
        Object.assign(first, { template: undefined, templateUrl: 't' }),
      ),
    shows: ['newnew'],
  },
  'a terminal directive that adds attributes and compiles again': {
    html: '<p add-bind></p>',
    setup: (module) =>
      module.directive('addBind', [
        '$compile',
        ($compile) => ({
          priority: 1000,
          terminal: true,
          link: (scope, element) => $compile(element.attr('ng-bind', '1 + 1'), null, 1000)(scope),
        }),
      ]),
    shows: ['2'],
  },
  'keeping provider methods for use after start-up': {
    html: '<div ng-if="on"><late-tag></late-tag><p ng-controller="Late">{{word | shout}}</p></div>',
    setup(module) {
      const kept = {};
      const providers = ['$compileProvider', '$controllerProvider', '$filterProvider', '$provide'];
      module.config([
        ...providers,
        ({ directive }, { register: controller }, { register: filter }, { value }) =>
          Object.assign(kept, { directive, controller, filter, value }),
      ]);
      module.run([
        '$rootScope',
        (root) => {
          root.load = () => {
            kept.value('word', 'b');
            kept.directive('lateTag', () => ({ template: 'a' }));
            kept.controller('Late', [
              '$scope',
              'word',
              function (scope, word) {
                scope.word = word;
              },
            ]);
            kept.filter('shout', () => (text) => `${text}!`);
          };
        },
      ]);
    },
    steps: ['load(); on = true'],
    shows: ['', 'ab!'],
  },
  'decorating $animate': {
    html: '<p ng-repeat="x in list track by x">{{x}}</p><b ng-if="on" ng-show="on" ng-class="{lit: on}"></b>',
    setup: (module, log) =>
      spyOn(module, '$animate', (real) => {
        for (const name of ['enter', 'move', 'leave', 'addClass', 'removeClass']) {
          const method = real[name];
          real[name] = (...args) => (log(name), method.apply(real, args));
        }
        return real;
      }),
    steps: ['list = [1, 2, 3]; on = true', 'list = [3, 2, 1]', 'list = [2]; on = false'],
    shows: ['', '123', '321', '2'],
  },
  'decorating $parse': {
    html: '<p ng-repeat="x in [1]"><b ng-bind="MAGIC"></b>{{MAGIC}}<i ng-if="MAGIC">c</i></p>',
    setup: (module) =>
      spyOn(module, '$parse', (real) =>
        Object.assign((text, ...rest) => real(text === 'MAGIC' ? '7' : text, ...rest), real),
      ),
    shows: ['77c'],
  },
  'decorating $interpolate': {
    html: '<p ng-repeat="x in [1, 2]">%x</p>',
    setup: (module) =>
      spyOn(module, '$interpolate', (real) =>
        Object.assign((text, ...rest) => real(text.replace('%x', '{{x}}'), ...rest), real),
      ),
    shows: ['12'],
  },
  'decorating $controller': {
    html: '<p ng-repeat="x in [1, 2]" ng-controller="Row">a</p>',
    setup: (module, log) =>
      spyOnCalls(
        module.controller('Row', function () {}),
        '$controller',
        log,
      ),
    shows: ['aa'],
  },
  "wrapping the scope prototype's $watch": {
    html: '<p ng-repeat="x in [1, 2]"><b ng-bind="x" ng-show="x"></b><i ng-if="x"></i></p>',
    setup: (module, log) =>
      spyOn(module, '$rootScope', (root) => {
        const prototype = Object.getPrototypeOf(root);
        const { $watch } = prototype;
        prototype.$watch = function (...args) {
          if (args[0] === 'x') log(`watch in row ${this.x}`);
          return $watch.apply(this, args);
        };
        return root;
      }),
    shows: ['12'],
  },
  'relying on when a row is attached and destroyed': {
    html: '<p ng-repeat="x in list" probe></p><p ng-if="list.length" probe></p>',
    setup: (module, log) =>
      module.directive('probe', () => (scope, element) => {
        log(`linked, attached: ${element[0].isConnected}`);
        element.on('$destroy', () => log(`element destroyed, attached: ${element[0].isConnected}`));
        scope.$on('$destroy', () => log('scope destroyed'));
      }),
    steps: ['list = [1]', 'list = []'],
    shows: ['', '', ''],
  },
  'relying on the order of compile, link and lifecycle calls': {
    html: '<my-box id="outer"><my-box id="inner" ng-if="!off"></my-box><my-box id="last"></my-box></my-box>',
    setup: (module, log) =>
      module.directive('myBox', () => ({
        scope: {},
        bindToController: { id: '@' },
        controller: [
          '$attrs',
          function ({ id }) {
            log(`new ${id}`);
            for (const hook of ['$onChanges', '$onInit', '$postLink', '$onDestroy'])
              this[hook] = () => log(`${hook} ${id}`);
          },
        ],
        compile: (_element, { id }) => (
          log(`compile ${id}`),
          { pre: () => log(`pre ${id}`), post: () => log(`post ${id}`) }
        ),
      })),
    steps: ['off = true'],
    shows: ['', ''],
  },
};

function perform(library, { html, setup, steps = [], observe = () => 0 }) {
  const root = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }));
  const log = [];
  const module = library
    .module(`trick${++perform.count}`, [])
    .value('$exceptionHandler', (error) => log.push(String(error)));
  setup(module, (entry) => void log.push(entry));
  const scope = library.bootstrap(root, [module.name]).get('$rootScope');
  onTestFinished(() => (scope.$destroy(), root.remove()));
  const shows = ['', ...steps].map((step) => (scope.$apply(step), root.textContent));
  return { shows, log: [...log], observed: observe(root) };
}
perform.count = 0;

describe('as on 1.8.3', () => {
  const reference = loadReference();
  inEachSetup(() => {
    it.each(Object.keys(TRICKS))('%s works', (name) => {
      const ours = perform(angular, TRICKS[name]);
      expect(ours.shows).toEqual(TRICKS[name].shows);
      expect(ours).toEqual(perform(reference, TRICKS[name]));
    });
  });
});
