import fc from 'fast-check';
import { oneOf, sameForAll, some } from '../../support/twins.ts';

const STRUCTURE = [
  'ng-if="on"',
  'ng-if="::late"',
  'ng-repeat="item in items"',
  'ng-repeat="item in items track by $index"',
  'ng-switch="n"',
  'ng-include="\'part\'"',
  'ng-controller="Page as page"',
  'ng-non-bindable',
  'stamp',
];
const BEHAVIOUR = [
  'plain',
  'child',
  'isolated value="n" text="t{{n}}"',
  'panel',
  'swapped',
  'remote',
  'remote-swapped',
  'early',
  'needs',
  'ng-bind="n"',
  'ng-bind-template="{{n}} {{on}}"',
];
const LOOKS = [
  'ng-show="on"',
  'ng-class="{odd: n % 2, on: on}"',
  'class="a b{{n}}"',
  'class="fixed"',
  'title="{{n}}-{{item}}"',
  'ng-attr-lang="{{late}}"',
  'ng-style="{order: n}"',
  'ng-init="seen = n"',
  'ng-class-odd="\'o\'"',
  'ng-cloak',
];

const { markup } = fc.letrec((tie) => ({
  markup: some(
    fc.oneof(
      { maxDepth: 3 },
      oneOf('x', '{{n}}', '{{item}}:{{$index}} ', '{{::late}}', '<!-- note -->', '<widget value="n"></widget>'),
      { arbitrary: tie('element'), weight: 3 },
    ),
    2,
    1,
  ).map((parts) => parts.join('')),
  element: fc
    .tuple(
      oneOf(...STRUCTURE, '', '', '', ''),
      oneOf(...BEHAVIOUR, '', ''),
      oneOf('', '', 'plain', 'early'),
      fc.subarray(LOOKS, { maxLength: 2 }),
      tie('markup'),
    )
    .map(([structure, behaviour, other, looks, content]) => {
      const cases = structure.startsWith('ng-switch')
        ? `<i ng-switch-when="1">${content}</i><i ng-switch-default plain></i>`
        : content;
      return `<div ${[structure, behaviour, other, ...looks].filter(Boolean).join(' ')}>${cases}</div>`;
    }),
}));

function render({ note, start }, [html, edits]) {
  function traced(name, options) {
    const log = (step, ...values) => note(`${name} ${step}`, ...values);
    const controller = function ($scope, $element) {
      log('controller');
      for (const hook of ['$onInit', '$postLink', '$onDestroy']) this[hook] = () => log(hook);
      this.$onChanges = (changes) => log('$onChanges', Object.keys(changes), changes.value?.currentValue);
      $scope.$watch('n', (n) => log('sees', n));
      $scope.$on('$destroy', () => log('scope ends'));
      $element.on('$destroy', () => log('element ends', $element[0].isConnected));
    };
    const linker = (step) => (scope, element, attrs, required, transclude) => {
      log(
        step,
        element[0].isConnected,
        element[0].childNodes.length,
        attrs.title,
        scope.item,
        Boolean(required),
        Boolean(transclude),
      );
      if (step === 'pre') attrs.$observe('title', (title) => log('observes', title));
      else if (name === 'stamp') transclude((clone) => element.after(clone));
    };
    return () => ({
      controller,
      compile: () => (log('compile'), { pre: linker('pre'), post: linker('post') }),
      ...options,
    });
  }
  const definitions = {
    plain: {},
    early: { priority: 700 },
    child: { scope: true },
    needs: { require: '?^^plain' },
    isolated: { scope: { value: '=', text: '@' }, template: '<b>{{value}} {{text}}</b>' },
    widget: { scope: {}, bindToController: { value: '<' }, controllerAs: 'vm', template: '{{vm.value}}' },
    panel: { transclude: true, scope: {}, template: '<p ng-transclude>empty</p>' },
    swapped: { replace: true, template: '<p class="own" title="p" ng-hide="n === 2">{{n}}</p>' },
    remote: { templateUrl: 'part' },
    remoteSwapped: { replace: true, templateUrl: 'part' },
    stamp: { transclude: 'element', priority: 800 },
  };
  const { scope, look } = start(html, (module) => {
    for (const [name, options] of Object.entries(definitions)) module.directive(name, traced(name, options));
    module.controller('Page', function () {});
    module.run(($rootScope, $templateCache) => {
      Object.assign($rootScope, { on: true, n: 1, items: ['a', 'b'] });
      $templateCache.put('part', '<u class="part">{{n}}</u>');
    });
  });
  look();
  for (const edit of edits) {
    note(edit);
    scope.$apply(edit);
    look();
  }
}

const edits = some(
  oneOf('on = !on', 'n = n + 1', 'n = 1', 'late = "en"', 'items = ["b", "c", "a"]', 'items = []', 'items.reverse()'),
  4,
);
sameForAll(
  'generated templates give the same DOM, and the same calls in the same order',
  fc.tuple(markup, edits),
  render,
);
sameForAll('and so they do with jQuery', fc.tuple(markup, edits), render, { withJQuery: true, numRuns: 100 });
