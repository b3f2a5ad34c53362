// Three small apps, and the objects of the framework's that each can reach. The same code builds them on both sides.

const noop = () => {};

/** Bootstraps an app in the page. `setup(module, specimens)` may gather objects while the app runs. */
function startApp(page, modules, html, setup = noop) {
  const root = page.document.body.appendChild(page.document.createElement('div'));
  root.innerHTML = html;
  const specimens = {};
  const module = page.angular.module('app', modules);
  let providers;
  module.config(['$injector', (injector) => void (providers = injector)]);
  // An app that reports an error is not the one that was meant.
  const errors = [];
  module.config([
    '$provide',
    (provide) => provide.decorator('$log', ['$delegate', (log) => recordErrors(log, errors)]),
  ]);
  setup(module, specimens);
  const injector = page.angular.bootstrap(root, [module.name]);
  const find = (selector) => page.angular.element(root.querySelector(selector));
  return { module, injector, providers, specimens, errors, find, get: injector.get, scope: injector.get('$rootScope') };
}

function recordErrors(log, errors) {
  log.error = Object.assign((error) => void errors.push(String(error)), log.error);
  return log;
}

const CORE_HTML = `
  <form name="form">
    <input name="text" ng-model="text" required ng-model-options="{debounce: 0}">
    <input name="number" type="number" ng-model="number" min="1">
    <input name="date" type="date" ng-model="date">
    <input name="box" type="checkbox" ng-model="box">
    <ng-form name="inner"></ng-form>
    <select id="single" ng-model="single"><option>a</option></select>
    <select id="multiple" ng-model="multiple" multiple><option>a</option></select>
    <select id="options" ng-model="chosen" ng-options="item for item in [1, 2]"></select>
  </form>
  <input id="alone" ng-model="alone">
  <card size="1 + 1" title="{{1}}" on-close="0"><card-head>head</card-head>{{2}}</card>
  <p id="row" ng-repeat="item in [1]" ng-class="{on: item}" ng-click="0">{{item}}</p>
  <p id="switch" ng-switch="1"><b ng-switch-when="1"></b></p>
  <p id="include" ng-include="'part.html'"></p>
  <p spy data-plain="a" title="{{1}}"></p>`;

function registerCore(module, specimens) {
  module.run(['$templateCache', (cache) => cache.put('part.html', 'part')]);
  module.factory('factory', () => ({}));
  module.directive('spy', () => ({
    transclude: true,
    compile(_element, compileAttrs, compileTransclude) {
      Object.assign(specimens, { compileAttrs, compileTransclude });
      return (_scope, _linked, attrs, _controller, transclude) => {
        attrs.$observe('title', noop);
        Object.assign(specimens, { attrs, transclude });
        transclude((_clone, transcludedScope) => Object.assign(specimens, { transcludedScope }));
      };
    },
  }));
  function controller(componentScope, slotTransclude) {
    Object.assign(specimens, { componentScope, slotTransclude });
    this.$onChanges = (changes) => Object.assign(specimens, { changes, change: changes.size });
  }
  module.component('card', {
    bindings: { size: '<', title: '@', onClose: '&' },
    transclude: { head: '?cardHead' },
    template: '<b ng-transclude="head"></b>',
    controller: ['$scope', '$transclude', controller],
  });
}

function formsOf({ scope: { form }, find }) {
  return {
    form,
    innerForm: form.inner,
    model: form.text,
    numberModel: form.number,
    dateModel: form.date,
    checkboxModel: form.box,
    selectModel: find('#single').controller('ngModel'),
    loneModel: find('#alone').controller('ngModel'),
    modelOptions: form.text.$options,
    modelOptionsController: find('[name=text]').controller('ngModelOptions'),
    select: find('#single').controller('select'),
    multipleSelect: find('#multiple').controller('select'),
    optionsSelect: find('#options').controller('select'),
  };
}

function scopesOf({ scope, find }) {
  const childScope = scope.$new();
  childScope.$watch('a', noop);
  childScope.$watch('b', noop, true);
  childScope.$watchCollection('c', noop);
  childScope.$on('news', noop);
  const destroyedScope = scope.$new();
  destroyedScope.$destroy();
  return {
    childScope,
    isolatedScope: scope.$new(true),
    rowScope: find('#row').scope(),
    destroyedScope,
    watchers: childScope.$$watchers,
    emittedEvent: childScope.$emit('news'),
    broadcastEvent: scope.$broadcast('news'),
  };
}

function promisesOf({ get, specimens }) {
  const q = get('$q');
  const rejectedPromise = q.reject('no');
  rejectedPromise.catch(noop);
  const deferred = q.defer();
  deferred.promise.then(noop);
  const request = get('$http').get('part.html', { cache: get('$templateCache') });
  request.then((response) => Object.assign(specimens, { response, requestConfig: response.config }));
  return {
    deferred,
    pendingPromise: deferred.promise,
    resolvedPromise: q.resolve(1),
    rejectedPromise,
    httpPromise: request,
    timeoutPromise: get('$timeout')(noop, 1e6),
    intervalPromise: get('$interval')(noop, 1e6),
  };
}

function expressionsOf({ get }) {
  const [parse, interpolate] = [get('$parse'), get('$interpolate')];
  return {
    pathExpression: parse('a.b'),
    callExpression: parse('a(b)'),
    filterExpression: parse('a + 1 | json'),
    literalExpression: parse('{a: b}'),
    constantExpression: parse('1 + 1'),
    oneTimeExpression: parse('::a'),
    interceptedExpression: parse('a', (value) => value),
    interpolation: interpolate('a {{b}}'),
    constantInterpolation: interpolate('a'),
  };
}

function elementsOf({ find }, { angular }) {
  const element = find('#row');
  const found = { element, emptyElement: angular.element() };
  element.one('focus', (event) => (found.triggeredEvent = event)).triggerHandler('focus');
  element.one('blur', (event) => (found.nativeEvent = event))[0].dispatchEvent(new Event('blur'));
  return { ...found, elementStore: angular.element._data(element[0]), componentData: find('card').data() };
}

function core(page) {
  const { angular } = page;
  const app = startApp(page, [], CORE_HTML, registerCore);
  const { get, find } = app;
  const html5 = startApp(page, [], '', (module) =>
    module.config(['$locationProvider', (provider) => void provider.html5Mode({ enabled: true, requireBase: false })]),
  );
  Object.assign(
    app.specimens,
    formsOf(app),
    scopesOf(app),
    promisesOf(app),
    expressionsOf(app),
    elementsOf(app, page),
    {
      angular,
      module: app.module,
      injector: app.injector,
      providerInjector: app.providers,
      $provide: app.providers.get('$provide'),
      factoryProvider: app.providers.get('factoryProvider'),
      ownDefinition: get('spyDirective')[0],
      componentDefinition: get('cardDirective')[0],
      linkFunction: get('$compile')('<p></p>'),
      laterController: get('$controller')(function () {}, {}, true),
      switchController: find('#switch').controller('ngSwitch'),
      includeController: find('#include').controller('ngInclude'),
      html5Location: html5.get('$location'),
      runner: new (get('$$AnimateRunner'))(),
      classRunner: get('$animate').addClass(find('#row'), 'new'),
      cache: get('$cacheFactory')('own', { capacity: 2 }),
      map: new (get('$$Map'))(),
      trustedHtml: get('$sce').trustAsHtml('a'),
      codedError: angular.$$minErr('space')('code', 'text'),
    },
  );
  return app;
}

const COMPANIONS_HTML = `
  <main ng-view></main>
  <p id="messages" ng-messages="{a: true}"><b ng-message="a"></b></p>
  <p id="animated" class="animated"></p>`;

function companions(page, modules) {
  const app = startApp(page, modules, COMPANIONS_HTML, (module) => {
    module.config([
      '$routeProvider',
      (routes) => void routes.when('/items/:id', { template: '' }).otherwise({ template: 'a' }),
    ]);
    module.animation('.animated', () => ({ enter: noop }));
    module.value('$httpBackend', noop);
  });
  const { get, find } = app;
  const Resource = get('$resource')('/items/:id');
  Object.assign(app.specimens, {
    Resource,
    resource: new Resource({ id: 1 }),
    fetchedResource: Resource.get({ id: 1 }),
    fetchedResources: Resource.query(),
    route: get('$route').routes['/items/:id'],
    currentRoute: get('$route').current,
    messagesController: find('#messages').controller('ngMessages'),
    cssAnimator: get('$animateCss')(find('#animated'), { to: { opacity: 0 }, duration: 1 }),
    jsAnimator: get('$$animateJs')(find('#animated'), 'enter'),
    runner: get('$animate').addClass(find('#animated'), 'new'),
    pluralInterpolation: get('$interpolate')('{{n, plural, other {#}}}'),
  });
  for (const name of modules) app.specimens[name] = withoutQueues(page.angular.module(name));
  return app;
}

/** How a companion registers its parts is its own affair. */
const withoutQueues = (module) => ({ name: module.name, requires: module.requires, info: module.info() });

function mocks(page, modules) {
  const app = startApp(page, modules, '');
  const backend = app.get('$httpBackend');
  Object.assign(app.specimens, {
    'angular.mock': page.angular.mock,
    definitionChain: backend.whenGET('/a'),
    expectationChain: backend.expectGET('/b'),
    tzDate: new page.angular.mock.TzDate(1, 0),
  });
  return app;
}

/** `modules` are those whose services the app is to show, and `before` those that load first. */
export const APPS = [
  { prefix: '', build: core, before: [], modules: ['ng'] },
  {
    prefix: 'companions/',
    build: companions,
    before: ['ng'],
    modules:
      'ngAnimate ngAria ngCookies ngMessageFormat ngMessages ngParseExt ngResource ngRoute ngSanitize ngTouch'.split(
        ' ',
      ),
  },
  { prefix: 'mocks/', build: mocks, before: ['ng'], modules: ['ngMock', 'ngAnimateMock'] },
];
