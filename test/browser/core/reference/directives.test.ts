import { describe, it } from 'vitest';
import { expectSame, same } from './twins.ts';

describe('shows the same for each odd value', () => {
  it.each([
    '<p ng-bind="v"></p>',
    '<p>{{v}}</p>',
    '<p title="{{v}}" ng-attr-lang="{{v}}" ng-attr-data-a="a{{v}}"></p>',
    '<p class="a {{v}}" ng-class="v"></p>',
    '<p class="a" ng-class="[v || null, {b: v}]"></p>',
    '<p ng-class="::v"></p>',
    '<p ng-class="::{a: v}"></p>',
    "<p ng-class=\"{'a b': v, 'b c': !v}\"></p>",
    '<p ng-style="{color: v}" style="color: red"></p>',
    '<p ng-style="v.color && v"></p>',
    '<p style="color: {{v}}"></p>',
    '<a ng-href="{{v}}"></a>',
    '<a href="{{v}}"></a>',
    '<a ng-href="#/a/{{v}}"></a>',
    '<a ng-href="#/a"></a>',
    '<a ng-attr-href="{{v}}"></a>',
    '<svg><a ng-href="{{v}}"></a><g ng-attr-view_box="{{v}}"></g></svg>',
    '<svg><use ng-href="{{\'#\' + v}}" xlink:href=""></use><use ng-attr-href="#{{v}}"></use></svg>',
    '<button ng-disabled="v"></button>',
    '<p ng-disabled="v" ng-readonly="v"></p>',
    '<input disabled="{{v}}">',
    '<input ng-attr-readonly="{{v}}">',
    '<button ng-attr-disabled="{{v || undefined}}"></button>',
    '<input type="checkbox" ng-attr-checked="{{v}}">',
    '<details ng-attr-open="{{v}}"></details>',
    '<input ng-model="w" ng-attr-required="{{v}}">',
    '<p ng-attr-disabled="{{v}}"></p>',
    '<input type="file" ng-attr-multiple="{{v}}">',
    '<option selected="{{v}}"></option>',
    '<p ng-attr-class="a{{v === 5}}" class="k"></p>',
    '<p ng-attr-style="color: {{v}}" ng-attr-title="plain" ng-attr-lang></p>',
    '<input ng-attr-type="{{v}}" ng-attr-name="{{v}}" ng-model="w">',
    '<p ng-attr-ng-show="{{!!v}}"></p>',
    '<p ng-show="{{!!v}}" ng-class="\'{{v === 5}}\'"></p>',
    '<select ng-model="w" ng-options="x + \' for \' + v for x in [1]"></select>',
    '<select ng-model="w" ng-options="x as x + \' as \' for x in ::v"></select>',
    '<select ng-model="w" ng-options="::x for x in [v]"></select>',
    '<select ng-model="w" ng-options="k for (k, x) in v track by k"></select>',
    '<select ng-model="w" ng-options="x for x in [v, v]"></select>',
    '<select ng-model="v" ng-options="x as x for x in [5, 0] track by x"></select>',
    '<p ng-repeat="x in [v] | filter:\' in \'">a</p>',
    '<p ng-repeat="x in (all = [v])">{{all}}</p>',
    '<p ng-repeat="x in [v, v]">a</p>',
    '<p ng-repeat="x in [1, 2] track by $id(x)" ng-init="$index = v; $first = v">{{$index}}</p>',
    '<p ng-repeat="x in v" ng-class-even="\'e\'" ng-class="x"></p>',
    '<form name="a-b"><input name="c.d" ng-model="v"></form>',
    '<form name="f" ng-if="v"></form>{{!!f}}',
    '<input ng-model="v" ng-list="|">',
    '<input type="radio" ng-model="v" ng-value="v"><input type="radio" ng-model="v" value="a">',
    '<a href ng-href="{{v}}" ng-click="a()"></a>',
    '<a ng-href=" {{v}} " xlink:href="x"></a>',
    '<form action="{{v}}"></form>',
    '<p ng-bind-html="v"></p>',
    '<p ng-bind="::v"></p><p ng-bind-template="{{::v}} {{v}}"></p>',
    '<details ng-open="v"></details>',
    '<input ng-value="v">',
    '<input value="{{v}}" placeholder="{{v}}">',
    '<textarea>{{v}}</textarea>',
    '<input type="hidden" ng-value="v">',
    '<button ng-value="v"></button>',
    '<p ng-repeat="x in v">{{x}}</p>',
    '<p ng-repeat="(k, x) in v track by $index">{{k}}{{x}}</p>',
    '<p ng-repeat="x in ::v as all">{{all}}</p>',
    '<p ng-repeat="x in [v] track by x">{{x}}</p>',
    '<p ng-repeat="x in [1]\n track by\n v">a</p>',
    '<p ng-switch on="v"><i ng-switch-when="a b">1</i><i ng-switch-when="null|0" ng-switch-when-separator="|">2</i><i ng-switch-when="">3</i><i ng-switch-default>4</i></p>',
    "<p ng-pluralize count=\"v\" when=\"{0: 'none', one: 'one', other: '{} more'}\"></p>",
    '<p ng-prop-title="v"></p>',
    '<p ng-show="v" ng-hide="!v" class="ng-hide"></p>',
    '<p ng-if="">a</p><p ng-show>b</p><p ng-class="">c</p><p ng-click="" ng-style="" ng-bind="">d</p>',
    '<p class="ng-bind: v; ng-class: v"></p>',
    '<p ng-bind=" v " title=" {{v}} " data-x=" a "></p>',
    '<select ng-model="v" ng-options="x for x in [0, null, \'\', \'a b\', true]"></select>',
    '<select ng-model="w" ng-options="x for x in v"></select>',
    '<select ng-model="w" ng-options="1 as v group by v for x in [1]"></select>',
    '<select ng-model="v"><option> a b </option><option value="0">z</option></select>',
    '<select><option ng-repeat="x in [0, 5]" ng-selected="x === v" ng-value="x">{{x}}</option></select>',
    '<div ng-model="v" required ng-minlength="2"></div>',
    '<input ng-model="v" name="{{v}}">',
    '<ng-form name="f{{v === 5}}"><input name="a" ng-model="v"></ng-form>{{ftrue.a.$valid}}',
  ])('%s', (html) =>
    expectSame(({ note, start }, html) => {
      const { set, look } = start(html);
      for (const v of [
        undefined,
        'a b',
        null,
        5,
        0,
        '',
        true,
        false,
        ['c', 'd'],
        { color: 'blue', $e: 1 },
        'a',
        undefined,
      ]) {
        set({ v });
        note(v);
        look();
      }
    }, html),
  );
});

same('bindings of each kind start, change and write back alike', ({ note, start }) => {
  for (const mode of ['@', '@?', '<', '<?', '=', '=?', '<*', '=*', '&', '&?']) {
    for (const attribute of [
      '',
      'a',
      'a="v"',
      'a=" v "',
      'a="{{v}}"',
      'a="::v"',
      'a="[v]"',
      'a="{b: 1}"',
      'ng-attr-a="{{v}}"',
    ]) {
      if (attribute.includes('{{') && mode[0] !== '@') continue;
      let inner;
      const log = (...values) => note(`${mode} ${attribute}`, ...values);
      const { scope, set } = start(`<box ${attribute}></box>`, (module) =>
        module.component('box', {
          bindings: { a: mode },
          controller: function ($attrs) {
            // oxlint-disable-next-line no-this-alias -- the scenario writes to the controller later
            inner = this;
            this.a = 'preset';
            this.$onInit = () => log(this.a, 'a' in $attrs);
            this.$onChanges = ({ a }) => log(a?.currentValue, a?.isFirstChange() || a?.previousValue);
          },
        }),
      );
      set({ v: 1 });
      set({ v: [2] });
      scope.$apply('v.push(3)');
      log(inner.a);
      scope.$apply(() => (inner.a = 'inner'));
      log(inner.a, scope.v);
    }
  }
});

same('attrs behave alike', ({ probe, start }) => {
  let attrs;
  const { look, scope } = start(
    '<input spy data-a-b=" 1 " x-c="{{1}}" ng-attr-d="{{2}}" required class="e" ng-disabled="true" f_g h:i @j="1" [k]="2">',
    (module) => module.directive('spy', () => (_scope, _element, given) => (attrs = given)),
  );
  probe(
    () => attrs,
    () => attrs.$set('newName', 1),
    () => attrs.$set('aB', null),
    () => attrs.$set('required', ''),
    () => attrs.$set('c', 'x', false),
    () => attrs.$set('z', {}, true, 'data-z'),
    () => attrs.$set('checked', 'a'),
    () => attrs.$addClass('f g'),
    () => attrs.$updateClass('h', 'e'),
    () => attrs.$removeClass(),
    () => attrs,
  );
  scope.$digest();
  look();
});

same('$compile takes odd input alike', ({ note, probe, start }) => {
  const { get, scope, set } = start('', (module) => {
    module.directive('swap', () => ({
      replace: true,
      template: '<b class="b" style="top: 0" ng-click="b()">{{a}}</b>',
    }));
    module.directive('again', ($compile) => ({
      terminal: true,
      priority: 1001,
      link: (scope, element) => $compile(element.removeAttr('again').attr('ng-if', 'a'))(scope),
    }));
    module.directive('replaces', () => ({ compile: (element) => void element.replaceWith('<u>{{a}}</u>') }));
    module.directive('fills', () => ({ compile: (element) => void element.append('<u>{{a}}</u>') }));
    module.directive('adds', () => ({ compile: (element) => void element.after('<u>{{a}}</u>') }));
    module.directive('drops', () => ({ compile: (element) => void element.remove() }));
    module.directive('grows', () => ({ link: { pre: (_scope, element) => element.prepend('<u>new</u>') } }));
    module.directive('remark', () => ({ restrict: 'M', replace: true, template: '<u>{{a}}</u>' }));
    module.directive('empty', () => ({ template: () => undefined }));
    module.directive('blank', () => ({ template: () => '' }));
    module.directive('row', () => ({ replace: true, template: '<tr><td>{{a}}</td></tr>' }));
    module.directive('twice', () => ({
      transclude: true,
      link: (_s, element, _a, _c, transclude) => [1, 2].forEach(() => transclude((clone) => element.append(clone))),
    }));
    module.directive('direct', () => ({
      transclude: true,
      link: (_s, element, _a, _c, transclude) => element.append(transclude()),
    }));
    module.directive('old', () => ({
      transclude: true,
      compile: (_e, _a, transclude) => (scope, element) => transclude(scope, (clone) => element.append(clone)),
    }));
  });
  set({ a: 1 });
  const built = (source) => {
    const element = get('$compile')(source)(scope);
    scope.$digest();
    return element;
  };
  probe(
    () => built(''),
    () => built(undefined),
    () => built('text'),
    () => built(' <b></b> {{a}} '),
    () => built('<b></b>{{a}}'),
    () => built(document.createTextNode('{{a}}')),
    () => built([]),
    () => built('<p ng-if="a">x</p>'),
    () => built('<p ng-repeat="x in [1]">x</p>')[0].nextSibling,
    () => built('<tr><td>{{a}}</td></tr>'),
  );
  for (const name of 'swap again replaces fills adds drops grows empty blank row twice direct old'.split(' '))
    note(name, built(`<div><p ${name} class="p" style="left: 0">{{a}}<i ng-bind="a"></i></p><s>{{a}}</s></div>`));
  probe(
    () => built('<div><!-- directive: remark --></div>'),
    () => built('<div><p ng-repeat-start="x in [1, 2]" ng-if="x > 1"></p>a<p ng-repeat-end>{{x}}</p></div>'),
    () => built('<div><p ng-show-start="!a"></p>a<p ng-show-end></p></div>'),
  );
});
