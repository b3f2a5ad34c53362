// What AngularJS and Gradian register. A test compares this table with the built files.
import { setOf } from '../collections.ts';

export type BuiltIns = Partial<Record<'service' | 'filter' | 'directive', string>>;

export const BUILT_INS: Record<string, BuiltIns> = {
  ng: {
    service: `$anchorScroll $animate $animateCss $browser $cacheFactory $compile $componentController $controller
      $document $exceptionHandler $filter $http $httpBackend $httpParamSerializer $httpParamSerializerJQLike
      $interpolate $interval $jsonpCallbacks $locale $location $log $parse $q $rootScope $sce $sceDelegate $sniffer
      $templateCache $templateRequest $timeout $window $xhrFactory`,
    filter: 'currency date filter json limitTo lowercase number orderBy uppercase',
    directive: `a form input maxlength minlength option pattern required script select textarea ngBind ngBindHtml
      ngBindTemplate ngBlur ngChange ngChecked ngClass ngClassEven ngClassOdd ngClick ngCloak ngController ngCopy ngCut
      ngDblclick ngDisabled ngFocus ngForm ngHide ngHref ngIf ngInclude ngInit ngKeydown ngKeypress ngKeyup ngList ngMax
      ngMaxlength ngMin ngMinlength ngModel ngModelOptions ngMousedown ngMouseenter ngMouseleave ngMousemove ngMouseout
      ngMouseover ngMouseup ngNonBindable ngOpen ngOptions ngPaste ngPattern ngPluralize ngReadonly ngRef ngRepeat
      ngRequired ngSelected ngShow ngSrc ngSrcset ngStep ngStyle ngSubmit ngSwitch ngSwitchDefault ngSwitchWhen
      ngTransclude ngValue`,
  },
  ngAnimate: { directive: 'ngAnimateChildren ngAnimateSwap' },
  ngAnimateMock: {},
  ngAria: { service: '$aria', directive: 'ngMessages' },
  ngCookies: { service: '$cookies' },
  ngExtras: {
    service: '$customElements $intlLocale',
    filter: 'decodeEntities',
    directive: 'ngBindCompiled ngDisableDirectives ngDynamic ngElse ngElseIf ngExtrasHosted ngRendered',
  },
  ngLegacy: { service: '$legacy' },
  ngLocale: {},
  ngMessageFormat: {},
  ngMessages: { directive: 'ngMessage ngMessageDefault ngMessageExp ngMessages ngMessagesInclude' },
  ngMock: { service: '$flushPendingTasks $verifyNoPendingTasks' },
  ngMockE2E: {},
  ngParseExt: {},
  ngResource: { service: '$resource' },
  ngRoute: { service: '$route $routeParams', directive: 'ngView' },
  ngSanitize: { service: '$sanitize', filter: 'linky' },
  ngTouch: { service: '$swipe', directive: 'ngSwipeLeft ngSwipeRight' },
  'ng-sane-defaults': { service: 'defaultsConfig' },
};

/** What the injector has without a module, what it passes to controllers and decorators, and what older releases had. */
export const UNREGISTERED_SERVICES = setOf(`$injector $provide $rootElement $scope $element $attrs $transclude $delegate
  $template $cookieStore $touch`);

/** Attributes that a built-in reads, and that are no directive. */
export const OPTION_ATTRIBUTES = setOf(`ngApp ngCsp ngJq ngStrictDi ngTrim ngTrueValue ngFalseValue ngRefRead
  ngSwitchWhenSeparator ngTranscludeSlot ngMessagesMultiple ngAnimateRef ngAriaDisable ngSwipeDisableMouse`);
