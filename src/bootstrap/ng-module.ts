// The `ng` module: every service, directive and filter by name.
import { animateProvider } from '../animate/animate.ts';
import { Animator } from '../animate/animator.ts';
import { ClassChanges } from '../animate/class-changes.ts';
import {
  forceReflowFactory,
  frameGateFactory,
  isDocumentHiddenFactory,
  requestFrameFactory,
} from '../animate/frames.ts';
import { instantCssFactory, instantQueueFactory } from '../animate/instant.ts';
import { runnerFactory } from '../animate/runner.ts';
import { qProvider, quietQProvider } from '../async/q.ts';
import { intervalFactory, intervalFactoryFactory, timeoutFactory } from '../async/timers.ts';
import { browserFactory } from '../browser/browser.ts';
import { createCacheFactory, type CacheFactory } from '../browser/cache.ts';
import { cookieReaderFactory } from '../browser/cookie-reader.ts';
import { exceptionHandlerFactory, logProvider } from '../browser/log.ts';
import { snifferFactory } from '../browser/sniffer.ts';
import { createTaskTracker } from '../browser/task-tracker.ts';
import { exposeForms } from '../compat/forms.ts';
import { componentControllerFactory } from '../compiler/component-controller.ts';
import { controllerProvider } from '../compiler/controller-provider.ts';
import { compileProvider } from '../compiler/provider.ts';
import { ViewTracker } from '../compiler/view-tracker.ts';
import { anchorDirective } from '../directives/anchor.ts';
import { aliasDirectives } from '../directives/attribute-aliases.ts';
import { bindDirective, bindHtmlDirective, bindTemplateDirective } from '../directives/bind.ts';
import { classDirective } from '../directives/class.ts';
import { eventDirectives } from '../directives/events.ts';
import { ifDirective } from '../directives/if.ts';
import { includeContentDirective, includeDirective } from '../directives/include.ts';
import { pluralizeDirective } from '../directives/pluralize.ts';
import { refDirective } from '../directives/ref.ts';
import { repeatDirective } from '../directives/repeat/directive.ts';
import {
  cloakDirective,
  controllerDirective,
  initDirective,
  nonBindableDirective,
  scriptDirective,
} from '../directives/simple.ts';
import { styleDirective } from '../directives/style.ts';
import { switchDefaultDirective, switchDirective, switchWhenDirective } from '../directives/switch.ts';
import { transcludeDirective } from '../directives/transclude.ts';
import { visibilityDirective } from '../directives/visibility.ts';
import { elementTools, jqLite } from '../dom/jqlite.ts';
import { wrap } from '../dom/library.ts';
import { csp } from '../dom/page.ts';
import { interpolateProvider, parseProvider } from '../expression/providers.ts';
import { dateFilter } from '../filters/date.ts';
import { filterItems } from '../filters/filter.ts';
import { limitTo } from '../filters/limit-to.ts';
import { createEnglishLocale } from '../filters/locale.ts';
import { currencyFilter, numberFilter } from '../filters/number.ts';
import { orderByFilter } from '../filters/order-by.ts';
import { filterProvider } from '../filters/provider.ts';
import { changeDirective } from '../forms/change.ts';
import { formServicesFactory } from '../forms/control.ts';
import { formDirective } from '../forms/form.ts';
import { hiddenInputDirective, inputDirective } from '../forms/inputs/directive.ts';
import { listDirective } from '../forms/list.ts';
import { modelOptionsDirective } from '../forms/model-options.ts';
import { modelDirective } from '../forms/model.ts';
import { optionDirective } from '../forms/select/option.ts';
import { optionsDirective } from '../forms/select/options.ts';
import { selectDirective } from '../forms/select/select.ts';
import { validatorDirectives } from '../forms/validators.ts';
import { valueDirective } from '../forms/value.ts';
import { createHooks, createInternals } from '../hooks.ts';
import { backendFactory, createXhr } from '../http/backend.ts';
import { createJsonpCallbacks } from '../http/jsonp.ts';
import { serializeParams, serializeParamsLikeJQuery } from '../http/params.ts';
import { httpProvider } from '../http/provider.ts';
import { templateRequestProvider } from '../http/template-request.ts';
import { module } from '../injector/module.ts';
import type { Injectable, Injector, Provide } from '../injector/types.ts';
import { anchorScrollProvider } from '../location/anchor-scroll.ts';
import { locationProvider } from '../location/provider.ts';
import { rootScopeProvider } from '../scope/provider.ts';
import { sanitizeUriProvider } from '../security/sanitize-uri.ts';
import { sceDelegateProvider } from '../security/sce-delegate.ts';
import { sceProvider } from '../security/sce.ts';
import { noop } from '../util/functions.ts';
import { toJson } from '../util/json.ts';
import { lowercase, uppercase } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';
import { testabilityFactory } from './testability.ts';

/** In order: `$compile` needs `$$sanitizeUri`'s provider. */
const PROVIDERS: Dictionary<Injectable> = {
  $$sanitizeUri: sanitizeUriProvider,
  $$q: quietQProvider,
  $anchorScroll: anchorScrollProvider,
  $animate: animateProvider,
  $compile: compileProvider,
  $controller: controllerProvider,
  $filter: filterProvider,
  $http: httpProvider,
  $interpolate: interpolateProvider,
  $location: locationProvider,
  $log: logProvider,
  $parse: function () {
    return parseProvider(() => !csp().noUnsafeEval);
  },
  $q: qProvider,
  $rootScope: rootScopeProvider,
  $sce: sceProvider,
  $sceDelegate: sceDelegateProvider,
  $templateRequest: templateRequestProvider,
};

const instanceOf = (type: new (...services: never[]) => object, ...names: string[]): Injectable => [
  ...names,
  (...services: never[]) => new type(...services),
];

const FACTORIES: Dictionary<Injectable> = {
  $animateCss: instantCssFactory,
  $browser: browserFactory,
  $cacheFactory: createCacheFactory,
  $componentController: componentControllerFactory,
  $document: ['$window', (window: Window) => wrap(window.document)],
  $exceptionHandler: exceptionHandlerFactory,
  $httpBackend: backendFactory,
  $httpParamSerializer: () => serializeParams,
  $httpParamSerializerJQLike: () => serializeParamsLikeJQuery,
  $interval: intervalFactory,
  $jsonpCallbacks: createJsonpCallbacks,
  $sniffer: snifferFactory,
  $templateCache: ['$cacheFactory', (createCache: CacheFactory) => createCache('templates')],
  $timeout: timeoutFactory,
  $window: () => window,
  $xhrFactory: () => createXhr,
  $$animateAsyncRun: frameGateFactory,
  $$animateJs: noop,
  $$animateQueue: instantQueueFactory,
  $$AnimateRunner: runnerFactory,
  $$animator: instanceOf(Animator, '$animate', '$$animateQueue', '$$classChanges', '$$rAF'),
  $$classChanges: instanceOf(ClassChanges, '$rootScope'),
  $$cookieReader: cookieReaderFactory,
  $$forceReflow: forceReflowFactory,
  $$internals: ['$injector', createInternals],
  $$intervalFactory: intervalFactoryFactory,
  $$isDocumentHidden: isDocumentHiddenFactory,
  $$jqLite: () => Object.assign(jqLite, elementTools),
  $$Map: () => Map,
  $$formServices: formServicesFactory,
  $$rAF: requestFrameFactory,
  $$taskTrackerFactory: () => createTaskTracker,
  $$testability: testabilityFactory,
  $$views: instanceOf(ViewTracker, '$rootScope', '$exceptionHandler'),
};

const FILTERS: Dictionary<Injectable> = {
  currency: currencyFilter,
  date: dateFilter,
  filter: () => filterItems,
  json:
    () =>
    (value: unknown, spacing: unknown = 2) =>
      toJson(value, spacing),
  limitTo: () => limitTo,
  lowercase: () => lowercase,
  number: numberFilter,
  orderBy: orderByFilter,
  uppercase: () => uppercase,
};

/** A name may be in several groups. The order is that of its `<name>Directive` service, which apps index. */
const DIRECTIVES: Dictionary<Injectable>[] = [
  {
    a: anchorDirective,
    form: formDirective(false),
    input: inputDirective,
    option: optionDirective,
    script: scriptDirective,
    select: selectDirective,
    textarea: inputDirective,
    ngBind: bindDirective,
    ngBindHtml: bindHtmlDirective,
    ngBindTemplate: bindTemplateDirective,
    ngChange: changeDirective,
    ngClass: classDirective('ngClass'),
    ngClassEven: classDirective('ngClassEven'),
    ngClassOdd: classDirective('ngClassOdd'),
    ngCloak: cloakDirective,
    ngController: controllerDirective,
    ngForm: formDirective(true),
    ngHide: visibilityDirective('ngHide'),
    ngIf: ifDirective,
    ngInclude: includeDirective,
    ngInit: initDirective,
    ngList: listDirective,
    ngModel: modelDirective(exposeForms()),
    ngModelOptions: modelOptionsDirective,
    ngNonBindable: nonBindableDirective,
    ngOptions: optionsDirective,
    ngPluralize: pluralizeDirective,
    ngRef: refDirective,
    ngRepeat: repeatDirective,
    ngShow: visibilityDirective('ngShow'),
    ngStyle: styleDirective,
    ngSwitch: switchDirective,
    ngSwitchDefault: switchDefaultDirective,
    ngSwitchWhen: switchWhenDirective,
    ngTransclude: transcludeDirective,
    ngValue: valueDirective,
    ...eventDirectives,
    ...validatorDirectives,
  },
  { input: hiddenInputDirective, ngInclude: includeContentDirective, ...aliasDirectives },
];

function register(provide: Provide, injector: Injector): void {
  provide.constant('$$hooks', createHooks());
  provide.provider(PROVIDERS);
  for (const [name, $get] of Object.entries(FACTORIES)) provide.provider(name, { $get });
  injector.get<{ register(filters: object): void }>('$filterProvider').register(FILTERS);
  for (const group of DIRECTIVES) injector.get<{ directive(group: object): void }>('$compileProvider').directive(group);
}

export function defineCoreModules(): void {
  // A locale file replaces this module.
  module('ngLocale', [], ['$provide', (provide: Provide) => provide.value('$locale', createEnglishLocale())]);
  module('ng', ['ngLocale'], ['$provide', '$injector', register]).info({ angularVersion: VERSION });
}
