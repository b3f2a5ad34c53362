import { animationCallbacks } from './animations/animation-callbacks.ts';
import { animationEvents } from './animations/animation-events.ts';
import { cancelResolves } from './animations/cancel-resolves.ts';
import { enabledFlagFirst } from './animations/enabled-flag-first.ts';
import { enterAppends } from './animations/enter-appends.ts';
import { immediateClasses } from './animations/immediate-classes.ts';
import { oldAnimateModule } from './animations/old-animate-module.ts';
import { parallelAnimations } from './animations/parallel-animations.ts';
import { promisesOutsideDigest } from './animations/promises-outside-digest.ts';
import { ariaFalseIsUnchecked } from './companions/aria-false-is-unchecked.ts';
import { ariaKeypress } from './companions/aria-keypress.ts';
import { ariaOnNativeControls } from './companions/aria-on-native-controls.ts';
import { browserCookies } from './companions/browser-cookies.ts';
import { cookieProperties } from './companions/cookie-properties.ts';
import { cookieStore } from './companions/cookie-store.ts';
import { interpolatedMessages } from './companions/interpolated-messages.ts';
import { messagesIncludeAttribute } from './companions/messages-include-attribute.ts';
import { resourceBind } from './companions/resource-bind.ts';
import { resourceCallbacksInChain } from './companions/resource-callbacks-in-chain.ts';
import { tapClicks } from './companions/tap-clicks.ts';
import { deepLiteralBindings } from './controllers/deep-literal-bindings.ts';
import { everPresentCallbacks } from './controllers/ever-present-callbacks.ts';
import { globalControllers } from './controllers/global-controllers.ts';
import { ignoredControllerResult } from './controllers/ignored-controller-result.ts';
import { namedBindings } from './controllers/named-bindings.ts';
import { preAssignBindings } from './controllers/pre-assign-bindings.ts';
import { booleanErrors } from './controls/boolean-errors.ts';
import { boundFormMethods } from './controls/bound-form-methods.ts';
import { clickUpdatesModel } from './controls/click-updates-model.ts';
import { datesAsText } from './controls/dates-as-text.ts';
import { defaultDebouncesAll } from './controls/default-debounces-all.ts';
import { freeFormNames } from './controls/free-form-names.ts';
import { limitsCheckModel } from './controls/limits-check-model.ts';
import { listPatterns } from './controls/list-patterns.ts';
import { literalCheckboxValues } from './controls/literal-checkbox-values.ts';
import { looseRadios } from './controls/loose-radios.ts';
import { nativeConstraintsIgnored } from './controls/native-constraints-ignored.ts';
import { onlyFalseFails } from './controls/only-false-fails.ts';
import { optionsAsProperties } from './controls/options-as-properties.ts';
import { parseErrorsByType } from './controls/parse-errors-by-type.ts';
import { rangeAsText } from './controls/range-as-text.ts';
import { rawViewValues } from './controls/raw-view-values.ts';
import { stepIgnored } from './controls/step-ignored.ts';
import { submitSkipsChildren } from './controls/submit-skips-children.ts';
import { validationInPipelines } from './controls/validation-in-pipelines.ts';
import { webAddressesOnly } from './controls/web-addresses-only.ts';
import { booleanAttributes } from './elements/boolean-attributes.ts';
import { looseStyleNames } from './elements/loose-style-names.ts';
import { nullForNoSelection } from './elements/null-for-no-selection.ts';
import { removeDataUnbinds } from './elements/remove-data-unbinds.ts';
import { blankForInfinity } from './formatting/blank-for-infinity.ts';
import { blankForNoNumber } from './formatting/blank-for-no-number.ts';
import { bracketedDebts } from './formatting/bracketed-debts.ts';
import { deepPropertyFilter } from './formatting/deep-property-filter.ts';
import { filterPassesObjects } from './formatting/filter-passes-objects.ts';
import { limitToPassesNumbers } from './formatting/limit-to-passes-numbers.ts';
import { noLimitGivesNothing } from './formatting/no-limit-gives-nothing.ts';
import { nullSortsAsObject } from './formatting/null-sorts-as-object.ts';
import { nullSortsAsText } from './formatting/null-sorts-as-text.ts';
import { orderByPassesObjects } from './formatting/order-by-passes-objects.ts';
import { reverseKeepsTies } from './formatting/reverse-keeps-ties.ts';
import { statefulFilters } from './formatting/stateful-filters.ts';
import { caseHelpers } from './helpers/case-helpers.ts';
import { dollarKeysDropped } from './helpers/dollar-keys-dropped.ts';
import { emptyFactories } from './helpers/empty-factories.ts';
import { booleanHtml5Mode } from './navigation/boolean-html5-mode.ts';
import { emptyHashPrefix } from './navigation/empty-hash-prefix.ts';
import { lateRouteStart } from './navigation/late-route-start.ts';
import { lazyRouting } from './navigation/lazy-routing.ts';
import { optionalBase } from './navigation/optional-base.ts';
import { lenientCancel } from './promises/lenient-cancel.ts';
import { silentRejections } from './promises/silent-rejections.ts';
import { thrownErrorsReported } from './promises/thrown-errors-reported.ts';
import type { Span } from './releases.ts';
import { httpCallbacks } from './requests/http-callbacks.ts';
import { jsonByItsLook } from './requests/json-by-its-look.ts';
import { jsonpPlaceholder } from './requests/jsonp-placeholder.ts';
import { responseInterceptors } from './requests/response-interceptors.ts';
import { transformsEditHeaders } from './requests/transforms-edit-headers.ts';
import { uncheckedAddresses } from './requests/unchecked-addresses.ts';
import { zeroForNoAnswer } from './requests/zero-for-no-answer.ts';
import { lastChangedOldValues } from './scopes/last-changed-old-values.ts';
import { lastingCurrentScope } from './scopes/lasting-current-scope.ts';
import { lastingRootScope } from './scopes/lasting-root-scope.ts';
import { listenerExpressions } from './scopes/listener-expressions.ts';
import { disabledNotShown } from './selects/disabled-not-shown.ts';
import { emptyOptionForUnknown } from './selects/empty-option-for-unknown.ts';
import { falsyGroupsIgnored } from './selects/falsy-groups-ignored.ts';
import { indexedOptions } from './selects/indexed-options.ts';
import { looseSelectValues } from './selects/loose-select-values.ts';
import { optionsLeaveModel } from './selects/options-leave-model.ts';
import { optionsWithoutModel } from './selects/options-without-model.ts';
import type { Feature } from './setup.ts';
import { attributeByDefault } from './templates/attribute-by-default.ts';
import { bindCallsToString } from './templates/bind-calls-to-string.ts';
import { bindHtmlUnsafe } from './templates/bind-html-unsafe.ts';
import { blankTransclusion } from './templates/blank-transclusion.ts';
import { falseWords } from './templates/false-words.ts';
import { implicitRanges } from './templates/implicit-ranges.ts';
import { interpolationParts } from './templates/interpolation-parts.ts';
import { isolateUnderChild } from './templates/isolate-under-child.ts';
import { jsonInText } from './templates/json-in-text.ts';
import { literalStyles } from './templates/literal-styles.ts';
import { namedAnchorsFollow } from './templates/named-anchors-follow.ts';
import { noTranscludeFallback } from './templates/no-transclude-fallback.ts';
import { observeMissing } from './templates/observe-missing.ts';
import { partialAttributes } from './templates/partial-attributes.ts';
import { sanitizingSet } from './templates/sanitizing-set.ts';
import { selfClosingTags } from './templates/self-closing-tags.ts';
import { sortedRepeatKeys } from './templates/sorted-repeat-keys.ts';
import { stableTrustedUrls } from './templates/stable-trusted-urls.ts';
import { switchChange } from './templates/switch-change.ts';
import { transclusionParent } from './templates/transclusion-parent.ts';
import { trimmedAttributes } from './templates/trimmed-attributes.ts';
import { wrappedText } from './templates/wrapped-text.ts';

/** A feature, and the releases that had it. One without releases is on by name only. */
type Row = readonly [Feature, Span?];

/** What AngularJS removed outright. An app that needs one of these fails loudly, and `version()` covers these alone. */
export const REMOVED = {
  httpCallbacks: [httpCallbacks, ['1.0', '1.5']],
  preAssignBindings: [preAssignBindings, ['1.0', '1.5']],
  globalControllers: [globalControllers, ['1.0', '1.2']],
  bindHtmlUnsafe: [bindHtmlUnsafe, ['1.0', '1.1']],
  caseHelpers: [caseHelpers, ['1.0', '1.6']],
  cookieStore: [cookieStore, ['1.0', '1.6']],
  emptyHashPrefix: [emptyHashPrefix, ['1.0', '1.5']],
  namedBindings: [namedBindings],
} satisfies Record<string, Row>;

const ALL = {
  ...REMOVED,

  // Templates
  falseWords: [falseWords, ['1.2', '1.2']],
  sortedRepeatKeys: [sortedRepeatKeys, ['1.2', '1.3']],
  wrappedText: [wrappedText, ['1.2', '1.5']],
  trimmedAttributes: [trimmedAttributes, ['1.2', '1.5']],
  jsonInText: [jsonInText, ['1.2', '1.5']],
  bindCallsToString: [bindCallsToString, ['1.2', '1.5']],
  partialAttributes: [partialAttributes, ['1.2', '1.2']],
  interpolationParts: [interpolationParts, ['1.2', '1.2']],
  stableTrustedUrls: [stableTrustedUrls, ['1.2', '1.6']],
  noTranscludeFallback: [noTranscludeFallback, ['1.2', '1.4']],
  blankTransclusion: [blankTransclusion, ['1.2', '1.5']],
  transclusionParent: [transclusionParent, ['1.2', '1.2']],
  switchChange: [switchChange, ['1.2', '1.2']],
  literalStyles: [literalStyles, ['1.2', '1.2']],
  namedAnchorsFollow: [namedAnchorsFollow, ['1.2', '1.3']],
  selfClosingTags: [selfClosingTags, ['1.2', '1.7']],

  // Directives and controllers
  attributeByDefault: [attributeByDefault, ['1.2', '1.2']],
  implicitRanges: [implicitRanges, ['1.2', '1.2']],
  isolateUnderChild: [isolateUnderChild, ['1.2', '1.2']],
  observeMissing: [observeMissing, ['1.2', '1.2']],
  sanitizingSet: [sanitizingSet, ['1.2', '1.6']],
  everPresentCallbacks: [everPresentCallbacks, ['1.2', '1.3']],
  deepLiteralBindings: [deepLiteralBindings, ['1.5', '1.6']],
  ignoredControllerResult: [ignoredControllerResult, ['1.3', '1.3']],

  // Filters
  statefulFilters: [statefulFilters, ['1.2', '1.2']],
  filterPassesObjects: [filterPassesObjects, ['1.2', '1.3']],
  deepPropertyFilter: [deepPropertyFilter, ['1.2', '1.3.5']],
  nullSortsAsObject: [nullSortsAsObject, ['1.2', '1.3']],
  nullSortsAsText: [nullSortsAsText, ['1.4', '1.6']],
  reverseKeepsTies: [reverseKeepsTies, ['1.2', '1.3']],
  orderByPassesObjects: [orderByPassesObjects, ['1.2', '1.4']],
  noLimitGivesNothing: [noLimitGivesNothing, ['1.2', '1.3']],
  limitToPassesNumbers: [limitToPassesNumbers, ['1.2', '1.2']],
  blankForNoNumber: [blankForNoNumber, ['1.2', '1.2']],
  blankForInfinity: [blankForInfinity, ['1.2', '1.3']],
  bracketedDebts: [bracketedDebts, ['1.2', '1.3']],

  // Forms
  booleanErrors: [booleanErrors, ['1.2', '1.2']],
  validationInPipelines: [validationInPipelines, ['1.2', '1.2']],
  nativeConstraintsIgnored: [nativeConstraintsIgnored, ['1.2', '1.2']],
  rawViewValues: [rawViewValues, ['1.2', '1.2']],
  datesAsText: [datesAsText, ['1.2', '1.2']],
  literalCheckboxValues: [literalCheckboxValues, ['1.2', '1.2']],
  listPatterns: [listPatterns, ['1.2', '1.2']],
  webAddressesOnly: [webAddressesOnly, ['1.2', '1.3']],
  freeFormNames: [freeFormNames, ['1.2', '1.3']],
  stepIgnored: [stepIgnored, ['1.2', '1.5']],
  rangeAsText: [rangeAsText, ['1.2', '1.5']],
  looseRadios: [looseRadios, ['1.2', '1.5']],
  boundFormMethods: [boundFormMethods, ['1.2', '1.5']],
  onlyFalseFails: [onlyFalseFails, ['1.3', '1.5']],
  optionsAsProperties: [optionsAsProperties, ['1.3', '1.5']],
  clickUpdatesModel: [clickUpdatesModel, ['1.3', '1.6']],
  limitsCheckModel: [limitsCheckModel, ['1.3', '1.6']],
  parseErrorsByType: [parseErrorsByType, ['1.3', '1.6']],
  defaultDebouncesAll: [defaultDebouncesAll, ['1.3', '1.6']],
  submitSkipsChildren: [submitSkipsChildren, ['1.3', '1.6']],

  // Selects
  looseSelectValues: [looseSelectValues, ['1.2', '1.3']],
  indexedOptions: [indexedOptions, ['1.2', '1.3']],
  optionsWithoutModel: [optionsWithoutModel, ['1.2', '1.4']],
  optionsLeaveModel: [optionsLeaveModel, ['1.2', '1.5']],
  falsyGroupsIgnored: [falsyGroupsIgnored, ['1.4', '1.4']],
  emptyOptionForUnknown: [emptyOptionForUnknown, ['1.4', '1.5']],
  disabledNotShown: [disabledNotShown, ['1.4', '1.4']],

  // Scopes, promises and services
  listenerExpressions: [listenerExpressions, ['1.2', '1.2']],
  lastingCurrentScope: [lastingCurrentScope, ['1.2', '1.2']],
  lastingRootScope: [lastingRootScope, ['1.2', '1.3']],
  lastChangedOldValues: [lastChangedOldValues, ['1.3', '1.6']],
  silentRejections: [silentRejections, ['1.2', '1.5']],
  thrownErrorsReported: [thrownErrorsReported, ['1.2', '1.5']],
  lenientCancel: [lenientCancel, ['1.2', '1.6']],
  emptyFactories: [emptyFactories, ['1.2', '1.2']],
  dollarKeysDropped: [dollarKeysDropped, ['1.2', '1.2']],

  // Requests. A response meets the last one first.
  responseInterceptors: [responseInterceptors, ['1.2', '1.2']],
  jsonByItsLook: [jsonByItsLook, ['1.2', '1.2']],
  uncheckedAddresses: [uncheckedAddresses, ['1.2', '1.3']],
  transformsEditHeaders: [transformsEditHeaders, ['1.2', '1.3']],
  jsonpPlaceholder: [jsonpPlaceholder, ['1.2', '1.5']],
  zeroForNoAnswer: [zeroForNoAnswer, ['1.2', '1.3.18']],

  // Navigation
  optionalBase: [optionalBase, ['1.2', '1.2']],
  booleanHtml5Mode: [booleanHtml5Mode, ['1.2', '1.2']],
  lateRouteStart: [lateRouteStart, ['1.2', '1.2']],
  lazyRouting: [lazyRouting, ['1.2', '1.5']],

  // jqLite
  booleanAttributes: [booleanAttributes, ['1.2', '1.5']],
  nullForNoSelection: [nullForNoSelection, ['1.2', '1.5']],
  looseStyleNames: [looseStyleNames, ['1.2', '1.5']],
  removeDataUnbinds: [removeDataUnbinds, ['1.2', '1.6']],

  // Animations
  immediateClasses: [immediateClasses, ['1.2', '1.2']],
  enterAppends: [enterAppends, ['1.2', '1.2']],
  animationCallbacks: [animationCallbacks, ['1.2', '1.2']],
  enabledFlagFirst: [enabledFlagFirst, ['1.2', '1.3']],
  animationEvents: [animationEvents, ['1.2', '1.3']],
  parallelAnimations: [parallelAnimations, ['1.2', '1.3']],
  promisesOutsideDigest: [promisesOutsideDigest, ['1.3', '1.3']],
  cancelResolves: [cancelResolves, ['1.3', '1.6']],
  oldAnimateModule: [oldAnimateModule, ['1.2', '1.5']],

  // Other companions
  cookieProperties: [cookieProperties, ['1.2', '1.3']],
  browserCookies: [browserCookies, ['1.2', '1.3']],
  messagesIncludeAttribute: [messagesIncludeAttribute, ['1.3', '1.3']],
  interpolatedMessages: [interpolatedMessages, ['1.3', '1.3']],
  ariaOnNativeControls: [ariaOnNativeControls, ['1.3', '1.4']],
  ariaKeypress: [ariaKeypress, ['1.3', '1.5']],
  ariaFalseIsUnchecked: [ariaFalseIsUnchecked, ['1.3', '1.5']],
  tapClicks: [tapClicks, ['1.2', '1.4']],
  resourceBind: [resourceBind, ['1.2', '1.5']],
  resourceCallbacksInChain: [resourceCallbacksInChain, ['1.2', '1.6']],
} satisfies Record<string, Row>;

export type FeatureName = keyof typeof ALL;

export const FEATURES: Record<FeatureName, Row> = ALL;
