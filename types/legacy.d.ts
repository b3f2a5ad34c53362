import './index.js';

declare module './index.js' {
  /** The module `ngLegacy`. */
  namespace legacy {
    type Feature =
      | 'animationCallbacks'
      | 'animationEvents'
      | 'ariaFalseIsUnchecked'
      | 'ariaKeypress'
      | 'ariaOnNativeControls'
      | 'attributeByDefault'
      | 'bindCallsToString'
      | 'bindHtmlUnsafe'
      | 'blankForInfinity'
      | 'blankForNoNumber'
      | 'blankTransclusion'
      | 'booleanAttributes'
      | 'booleanErrors'
      | 'booleanHtml5Mode'
      | 'boundFormMethods'
      | 'bracketedDebts'
      | 'browserCookies'
      | 'cancelResolves'
      | 'caseHelpers'
      | 'clickUpdatesModel'
      | 'cookieProperties'
      | 'cookieStore'
      | 'datesAsText'
      | 'deepLiteralBindings'
      | 'deepPropertyFilter'
      | 'defaultDebouncesAll'
      | 'disabledNotShown'
      | 'dollarKeysDropped'
      | 'emptyFactories'
      | 'emptyHashPrefix'
      | 'emptyOptionForUnknown'
      | 'enabledFlagFirst'
      | 'enterAppends'
      | 'everPresentCallbacks'
      | 'falseWords'
      | 'falsyGroupsIgnored'
      | 'filterPassesObjects'
      | 'freeFormNames'
      | 'globalControllers'
      | 'httpCallbacks'
      | 'ignoredControllerResult'
      | 'immediateClasses'
      | 'implicitRanges'
      | 'indexedOptions'
      | 'interpolatedMessages'
      | 'interpolationParts'
      | 'isolateUnderChild'
      | 'jsonByItsLook'
      | 'jsonInText'
      | 'jsonpPlaceholder'
      | 'lastChangedOldValues'
      | 'lastingCurrentScope'
      | 'lastingRootScope'
      | 'lateRouteStart'
      | 'lazyRouting'
      | 'lenientCancel'
      | 'limitToPassesNumbers'
      | 'limitsCheckModel'
      | 'listPatterns'
      | 'listenerExpressions'
      | 'literalCheckboxValues'
      | 'literalStyles'
      | 'looseRadios'
      | 'looseSelectValues'
      | 'looseStyleNames'
      | 'messagesIncludeAttribute'
      | 'namedAnchorsFollow'
      | 'namedBindings'
      | 'nativeConstraintsIgnored'
      | 'noLimitGivesNothing'
      | 'noTranscludeFallback'
      | 'nullForNoSelection'
      | 'nullSortsAsObject'
      | 'nullSortsAsText'
      | 'observeMissing'
      | 'oldAnimateModule'
      | 'onlyFalseFails'
      | 'optionalBase'
      | 'optionsAsProperties'
      | 'optionsLeaveModel'
      | 'optionsWithoutModel'
      | 'orderByPassesObjects'
      | 'parallelAnimations'
      | 'parseErrorsByType'
      | 'partialAttributes'
      | 'preAssignBindings'
      | 'promisesOutsideDigest'
      | 'rangeAsText'
      | 'rawViewValues'
      | 'removeDataUnbinds'
      | 'resourceBind'
      | 'resourceCallbacksInChain'
      | 'responseInterceptors'
      | 'reverseKeepsTies'
      | 'sanitizingSet'
      | 'selfClosingTags'
      | 'silentRejections'
      | 'sortedRepeatKeys'
      | 'stableTrustedUrls'
      | 'statefulFilters'
      | 'stepIgnored'
      | 'submitSkipsChildren'
      | 'switchChange'
      | 'tapClicks'
      | 'thrownErrorsReported'
      | 'transclusionParent'
      | 'transformsEditHeaders'
      | 'trimmedAttributes'
      | 'uncheckedAddresses'
      | 'validationInPipelines'
      | 'webAddressesOnly'
      | 'wrappedText'
      | 'zeroForNoAnswer';

    /** `$legacyProvider` */
    interface ILegacyProvider extends IServiceProvider {
      /** Brings back each of these features. All are off by default. */
      enable(...features: Feature[]): this;
      /** Turns each of these features off, whatever release is emulated. */
      disable(...features: Feature[]): this;
      /** Gives the behaviour of that release, from `'1.2'` on: `'1.4'` or `'1.4.8'`, say. */
      emulate(release: string): this;
      /** Enables only the API that was removed after that release. */
      version(release: string): this;
    }

    /** `$legacy` */
    interface ILegacyService {
      isEnabled(feature: Feature): boolean;
      /** The features that the app has relied on so far, in the order of their first use. */
      used(): Feature[];
    }

    type IHttpCallback<T> = (data: T, status: number, headers: IHttpHeadersGetter, config: IRequestConfig) => void;

    /** What `$http` returns while `httpCallbacks` is on. */
    interface ILegacyHttpPromise<T> extends IHttpPromise<T> {
      success(callback: IHttpCallback<T>): this;
      error(callback: IHttpCallback<unknown>): this;
    }

    /** `$cookieStore`, while `cookieStore` is on. */
    interface ICookieStoreService {
      get<T = unknown>(name: string): T | undefined;
      put(name: string, value: unknown): void;
      remove(name: string): void;
    }

    /** What `angular` gains while `caseHelpers` is on. */
    interface ICaseHelpers {
      lowercase(text: string): string;
      uppercase(text: string): string;
    }
  }

  namespace auto {
    interface IInjectorService {
      get(name: '$legacy'): legacy.ILegacyService;
    }
  }
}
