import { same } from '../../support/twins.ts';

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
