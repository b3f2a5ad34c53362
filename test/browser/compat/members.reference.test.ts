import { same } from '../../support/twins.ts';

same('for-in finds the public members of each object', ({ note, start }) => {
  let attributes;
  const { scope, get, model, find } = start(
    '<form name="form"><select name="a" ng-model="a" spy></select></form>',
    (module) => module.directive('spy', () => (_scope, _element, attrs) => (attributes = attrs)),
  );
  const objects = {
    scope,
    child: scope.$new(),
    isolated: scope.$new(true),
    form: scope.form,
    model: model(),
    attributes,
    element: angular.element(find('form')),
    promise: get('$q').when(),
    deferred: get('$q').defer(),
    event: scope.$emit('a'),
    cache: get('$templateCache'),
    injector: get('$injector'),
  };
  for (const name of '$location $http $q $sce $log $animate $timeout $interval $interpolate $cacheFactory $locale'.split(
    ' ',
  ))
    objects[name] = get(name);
  for (const [name, object] of Object.entries(objects)) {
    const keys = [];
    for (const key in object) if (!/^(\$\$|_|constructor|prototype|allSettled|any)/.test(key)) keys.push(key);
    note(name, keys.sort().join(' '));
  }
});

same('methods that need no receiver work without one', ({ note, probe, start }) => {
  const { scope, get, find, flush } = start('<select ng-model="a"><option>a</option></select>');
  const select = angular.element(find('select')).controller('select');
  const loose = (object, name, ...args) => object[name].call(undefined, ...args);
  probe(
    () => loose(scope, '$evalAsync', () => note('async')),
    () => loose(scope, '$applyAsync'),
    () => loose(scope, '$$postDigest', () => note('after')),
    () => flush(),
    () => loose(select, 'hasOption', 'a'),
    () => loose(select, 'writeValue', 'a'),
    () => loose(select, 'readValue'),
    () => loose(select, 'removeUnknownOption'),
    () => loose(select, '$hasEmptyOption'),
    () => loose(get('$q').defer(), 'resolve', 1),
    () => loose(get('$templateCache'), 'put', 'a', 1),
    () => loose(get('$sce'), 'trustAsHtml', 'a').toString(),
    () => loose(get('$animate'), 'enabled'),
    () => loose(get('$injector'), 'invoke', () => 1),
  );
});

same('scopes expose what libraries look at', ({ note, probe, start }) => {
  const { scope } = start();
  const [child, isolated] = [scope.$new(), scope.$new(true)];
  const grandchild = child.$new();
  probe(
    () => [child, isolated].map((each) => [each instanceof scope.constructor, each.constructor === scope.constructor]),
    () => ['$parent', '$id', '$root'].map((key) => [scope, child, isolated].map((each) => Object.hasOwn(each, key))),
    () => angular.toJson({ child }),
    () => (angular.extend(child, { a: 1 }), grandchild.a),
    () => (child.$watch('a', 'b = 1'), scope.$digest(), child.b),
    () => Object.create(child).$eval('a'),
    () =>
      child.$eval(function (...args) {
        return args.length;
      }),
    () =>
      child.$watch(function (...args) {
        note(args.length, this);
      }) && child.$digest(),
    () => (
      grandchild.$on('a', function () {
        note(this);
      }),
      child.$broadcast('a').targetScope === child
    ),
    () => (
      grandchild.$on('$destroy', () => note(grandchild.$$destroyed, child.$$destroyed, grandchild.$parent)),
      child.$destroy()
    ),
    () => [
      child.$$destroyed,
      grandchild.$$destroyed,
      child.$parent,
      grandchild.$parent,
      grandchild.$root,
      child.$$watchers,
    ],
    () => [child.$eval('a'), child.$apply('a'), child.$new().$$destroyed, child.$emit('a').name],
  );
});

same('every service and provider method of 1.8.3 that apps use is there', ({ note, start }) => {
  const names =
    '$anchorScroll $animate $compile $controller $filter $http $interpolate $location $log $parse $q $rootScope $sce $sceDelegate $templateRequest $timeout $exceptionHandler'.split(
      ' ',
    );
  start('', (module) =>
    module.config(($injector) => {
      const added = ['lazyComponent', 'replaceDirective', 'disableDirective'];
      for (const name of names)
        note(
          name,
          Object.keys($injector.get(`${name}Provider`))
            .filter((key) => !key.startsWith('$$') && !added.includes(key) && !/(white|black)list/i.test(key))
            .sort(),
        );
    }),
  );
});

same('built-in definitions have the fields that decorators rely on', ({ note, start }) => {
  const { get } = start();
  const names =
    'a form input textarea select option script ngBind ngBindHtml ngBindTemplate ngChange ngChecked ngClass ngClick ngCloak ngController ngDisabled ngForm ngHide ngHref ngIf ngInclude ngInit ngList ngModel ngModelOptions ngNonBindable ngOptions ngPluralize ngRef ngRepeat ngRequired ngShow ngSrc ngStyle ngSwitch ngSwitchWhen ngSwitchDefault ngTransclude ngValue ngPattern ngMinlength ngMin';
  for (const name of names.split(' ')) {
    note(
      name,
      get(`${name}Directive`).map((each) => [
        each.name,
        each.priority,
        [...each.restrict].sort().join(''),
        Boolean(each.terminal),
        each.transclude,
        each.require,
        typeof each.link,
        typeof each.compile,
        Boolean(each.multiElement),
      ]),
    );
  }
});
