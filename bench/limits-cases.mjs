// The half of bench/limits.mjs that runs in the page.

const MODULES = ['ng', 'ngSanitize', 'ngResource', 'ngRoute', 'ngCookies'];
const fill = (unit, size) => unit.repeat(size / unit.length);
const numbered = (write, size) => {
  let text = '';
  for (let index = 0; text.length < size; index++) text += write(index.toString(36));
  return text;
};

function start(modules = []) {
  const root = document.createElement('div');
  const injector = angular.bootstrap(root, [...MODULES, ...modules]);
  const scope = injector.get('$rootScope');
  const link = (html) => injector.get('$compile')(html)(scope);
  return { get: injector.get, scope, link, filter: injector.get('$filter') };
}

const sanitizing = (write) => (size, app) => {
  const html = write(size);
  return () => app.get('$sanitize')(html);
};
const parsing = (write) => (size, app) => () => app.get('$parse')(write(size - 10))(app.scope);
const typing = (type, write) => (size, app) => {
  const model = app.link(`<input type="${type}" ng-model="value">`).controller('ngModel');
  return () => model.$setViewValue(write(size));
};
const binding = (html, write) => (size, app) => {
  app.link(html);
  app.scope.value = write(size);
  return () => app.scope.$digest();
};
const manyAttributes = (size) => fill(`<b${numbered((id) => ` z${id}`, 10_000)}></b>`, size);

/** Each takes a size and a fresh app, and returns the work to time. */
const CASES = {
  '`linky`, letters': (size, app) => () => app.filter('linky')(fill('a', size)),
  '`srcset`, spaces': binding('<source ng-attr-srcset="{{value}}">', (size) => `a${fill(' ', size)}b`),
  '`srcset`, candidates': binding('<source ng-attr-srcset="{{value}}">', (size) => fill('a.png 1x, ', size)),
  '`href`, spaces': binding('<a href="{{value}}"></a>', (size) => `a${fill(' ', size)}b`),
  '`input[url]`, slashes': typing('url', (size) => `http:${fill('/', size)}`),
  '`input[email]`, dots': typing('email', (size) => `a@${fill('a.', size)}`),
  '`input[number]`, digits': typing('number', (size) => `${fill('1', size)}x`),
  '`input[date]`, digits': typing('date', (size) => fill('1', size)),
  '`$resource`, slashes': (size, app) => () => {
    app
      .get('$resource')(`/a${fill('/', size)}b`)
      .get();
    app.scope.$digest();
  },
  '`angular.copy`, RegExp': (size) => {
    const pattern = new RegExp(fill('a', size));
    return () => angular.copy(pattern);
  },
  '`currency`, locale pattern': (size, app) => {
    app.get('$locale').NUMBER_FORMATS.PATTERNS[1].posPre = `${fill(' ', size)}a\u00A4`;
    return () => app.filter('currency')(1, '');
  },
  '`date`, format': (size, app) => () => app.filter('date')(0, fill("d'a''b' ", size)),
  '`date`, ISO text': (size, app) => () => app.filter('date')(`2020-01-01T00:00:00.${fill('1', size)}x`),
  '`filter`, `!` signs': (size, app) => () => app.filter('filter')(['a'], `${fill('!', size)}a`),
  '`$parse`, string': parsing((size) => `'${fill('a', size)}'`),
  '`$parse`, list': parsing((size) => `[${fill('a.b + 1, ', size)}]`),
  '`$interpolate`, bindings': (size, app) => () => app.get('$interpolate')(fill('{{a}} ', size))(app.scope),
  '`$interpolate`, unclosed': (size, app) => () => app.get('$interpolate')(fill("{{'", size))(app.scope),
  '`$location`, query': (size, app) => () => app.get('$location').url(`/a?${fill('k=%25&', size)}`),
  '`$location`, bad escapes': (size, app) => () => app.get('$location').url(fill('/%E0%A4', size)),
  'Resource URL list': (size, app) => () =>
    app.get('$sce').getTrustedResourceUrl(`https://a.test${fill('/a', size)}/z`),
  'Route, three wildcards': (size, app) => () =>
    app.get('$route').routes['/:a*/:b*/:c*/end'].regexp.test(fill('/', size)),
  'Injection by parameter name': (size, app) => {
    const Class = new Function(`return class { a() { ${fill("b('{', /}/);", size)} } constructor($q) {} }`)();
    return () => app.get('$injector').annotate(Class);
  },
  '`$sanitize`, paragraphs': sanitizing((size) => fill('<p>Some <a href="/a" id="b">text</a></p>', size)),
  '`$sanitize`, 2,000 attributes a tag': sanitizing(manyAttributes),
  '`$sanitize`, unclosed cells': sanitizing((size) => `<table>${fill('<tr><td><font>a', size)}`),
  '`$sanitize`, runs of 90 nested tags': sanitizing((size) => fill('<div>'.repeat(90) + '</div>'.repeat(90), size)),
};

export const caseNames = Object.keys(CASES);

function configure($provide, $routeProvider, $sceDelegateProvider) {
  // Nothing is sent, and the address bar is left alone.
  $provide.value('$httpBackend', () => {});
  $provide.decorator('$locale', ($delegate) => angular.copy($delegate));
  $provide.value('$exceptionHandler', (error) => {
    throw error;
  });
  $routeProvider.eagerInstantiationEnabled(false).when('/:a*/:b*/:c*/end', {});
  $sceDelegateProvider.trustedResourceUrlList(['https://*.test/**/**/**/z']);
}

export function time(name, size) {
  const app = start([configure]);
  const work = CASES[name](size, app);
  const before = performance.now();
  work();
  const elapsed = performance.now() - before;
  app.scope.$destroy();
  return elapsed;
}

const VIEW = `<form name="form"><input name="query" ng-model="query" required>
  <select ng-model="chosen" ng-options="row as row.name for row in rows"></select></form>
  <row-card ng-repeat="row in rows" row="row" ng-click="chosen = row" ng-class="{on: chosen === row}"></row-card>`;

/** Starts a routed app. `visit` creates and destroys its view so many times, and counts what is left. */
export function startRoutedApp() {
  let created = 0;
  angular
    .module('routed', ['ngRoute', 'ngAnimate', 'ngAria'])
    .component('rowCard', { bindings: { row: '<' }, template: '<b ng-if="$ctrl.row">{{$ctrl.row.name}}</b>' })
    .config(($routeProvider) => {
      const controller = function ($scope) {
        created++;
        $scope.rows = Array.from({ length: 20 }, (_, index) => ({ name: `Row ${index}` }));
        $scope.$on('refresh', () => {});
      };
      $routeProvider.otherwise({ template: VIEW, controller });
    });
  document.body.innerHTML = '<div><main ng-view></main></div>';
  const injector = angular.bootstrap(document.body.firstChild, ['routed']);
  const scope = injector.get('$rootScope');

  return async function visit(total) {
    // Browsers throttle changes of address, so the route is reloaded in place.
    while (created < total) {
      scope.$apply(() => injector.get('$route').reload());
      while (document.querySelectorAll('main').length > 1) await new Promise(requestAnimationFrame);
    }
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const scopeListeners = Object.values(scope.$$listenerCount).reduce((sum, count) => sum + count, 0);
    return { created, rows: document.querySelectorAll('b').length, watchers: scope.$$watchersCount, scopeListeners };
  };
}
