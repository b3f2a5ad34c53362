import angular from 'angular';
import ngExtras from 'angular/extras';
import ngLegacy from 'angular/legacy';

/** Compiles only if the value has exactly that type, which rules out `any`. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
) => void;

exactly<'ngExtras'>()(ngExtras);
exactly<'ngLegacy'>()(ngLegacy);

class Pager implements angular.IAfterViewInit {
  static $defaults: angular.IDefaults<Pager> = { size: 20 };
  size = 0;
  $afterViewInit() {}
}

const app = angular
  .module('app', [ngExtras, ngLegacy])
  .replaceDirective('ngShow', ['$animate', () => ({ hostAttributes: { role: 'note', tabindex: 0 } })])
  .replaceDirective({ ngHide: () => ({ restrict: 'A' }) })
  .disableDirective('ngCloak')
  .lazyComponent('chart', async () => ({ default: { template: '' } }))
  .lazyComponent('map', () => $q.resolve({ template: '' }))
  .component('pager', { controller: Pager, hostAttributes: { 'ng-class': '{on: on}' } });
exactly<angular.IModule>()(app);

declare const $compileProvider: angular.ICompileProvider;
exactly<angular.ICompileProvider>()(
  $compileProvider.disableDirective('a').lazyComponent('b', () => ({ template: '' })),
);

const injector = angular.bootstrap(document, ['app'], { liveModules: true });
exactly<Pager>()(injector.get('$componentController')<Pager>('pager', {}, { size: 5 }));
exactly<void>()(angular.UNSAFE_trustJqLiteStrings());
exactly<void>()(angular.mock.install({ beforeEach: angular.noop, afterEach: angular.noop }));

declare const $q: angular.IQService;
declare const count: angular.IPromise<number>;
type Settled<T> = angular.ISettled<T>;
exactly<angular.IPromise<[Settled<number>, Settled<string>]>>()($q.allSettled([count, Promise.resolve('')]));
exactly<angular.IPromise<{ count: Settled<number> }>>()($q.allSettled({ count }));
exactly<angular.IPromise<Settled<number>[]>>()($q.allSettled(new Set([count])));
exactly<angular.IPromise<number | string>>()($q.any([count, $q.resolve('')]));
exactly<angular.IPromise<number>>()($q.any({ count }));

const $http = injector.get('$http');
const { signal } = new AbortController();
$http({ method: 'GET', url: '/', signal });
const request = $http.get<number>('/', { signal }) as angular.legacy.ILegacyHttpPromise<number>;
request.success((data) => exactly<number>()(data)).error((_data, status) => exactly<number>()(status));

declare const $legacyProvider: angular.legacy.ILegacyProvider;
$legacyProvider.version('1.4').enable('httpCallbacks', 'namedBindings');
exactly<boolean>()(injector.get('$legacy').isEnabled('cookieStore'));

exactly<void>()(injector.get('$intlLocale').use('de-CH', { currency: 'EUR' }));
exactly<angular.IPromise<void>>()(injector.get('$customElements').define('shop-cart', 'cart'));
exactly<string>()(injector.get('$filter')('decodeEntities')('&amp;'));
exactly<boolean>()(injector.get('defaultsConfig').checkNull);

// Each of these must be refused.
// @ts-expect-error A loader is a function.
app.lazyComponent('chart', { template: '' });
// @ts-expect-error It gives a component's options.
app.lazyComponent('chart', async () => 5);
// @ts-expect-error A replacement is a factory.
app.replaceDirective('ngShow', { restrict: 'A' });
// @ts-expect-error An attribute is text.
app.component('pager', { hostAttributes: { role: {} } });
// @ts-expect-error The option is a flag.
angular.bootstrap(document, [], { liveModules: 'yes' });
// @ts-expect-error A default has its binding's type.
export const defaults: angular.IDefaults<Pager> = { size: '20' };
// @ts-expect-error The hook is a method.
export const controller: angular.IController = { $afterViewInit: true };
// @ts-expect-error It takes the signal, not its controller.
$http.get('/', { signal: new AbortController() });
// @ts-expect-error A runner has both hooks.
angular.mock.install({ beforeEach: angular.noop });
// @ts-expect-error There is no such feature.
$legacyProvider.enable('sandbox');
// @ts-expect-error The check of exact types can fail.
exactly<number>()(JSON.parse('1'));

const profile = angular.inspector.record().stop();
exactly<string | null>()(profile.watchers[0].component);
exactly<string>()(profile.digests[0].cause);
exactly<angular.IScope | null>()(angular.inspector.describe(angular.element(document.body)).scope);
angular.inspector.open(document.body);
// @ts-expect-error It takes an element, not a selector.
angular.inspector.describe('main');
