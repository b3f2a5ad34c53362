/**
 * The ways in which Gradian's objects differ from 1.8.3's on purpose. A name that a program could reach needs a reason
 * to be missing, and docs/compatibility.md must say so too.
 *
 * A row is `{ reason, differences }`. A difference is written `subject.member: kind`, or `subject: kind` when it is of
 * the whole object, and `*` stands for any text: `'*Scope.$$example: missing'`. Each must still occur, unless its row
 * has `varies`: those depend on the build, or on state of ours that is free to change.
 */

/** One difference for each subject, member and kind. Each argument is a list of words; kinds are parted by commas. */
const each = (subjects, members, kinds) =>
  subjects
    .split(/\s+/)
    .flatMap((subject) => members.split(/\s+/).map((member) => `${subject}.${member}`))
    .flatMap((name) => kinds.split(', ').map((kind) => `${name}: ${kind}`));

const FORWARDED = 'inherited, hidden from for-in';

const ADDITIONS = [
  {
    reason: 'Our own private state and services. Walks over an object skip names that start with $$.',
    varies: true,
    differences: ['*.$$*: added', '$$*: added', '*/$$*: added'],
  },
  {
    reason: 'Watchers and element stores are the records that the framework itself works on, with fields of its own.',
    varies: true,
    differences: [
      ...each('watchers[*] elementStore', '*', 'added'),
      'watchers[*]: prototype',
      'elementStore: prototype',
      ...each('*Expression *.$$parsedNgModel *.$$intercepted', 'exp', 'added'),
    ],
  },
  {
    reason: 'Documented additions.',
    differences: [
      ...each('$q $$q', 'allSettled any', 'added'),
      ...each('$compileProvider module *mock.animate', 'lazyComponent replaceDirective disableDirective', 'added'),
      '$componentController: added',
      '$componentControllerProvider: added',
      'angular.UNSAFE_trustJqLiteStrings: added',
      '*angular.mock.install: added',
      '*$sanitizeProvider.limits: added',
      '$rootScope.$$listener*.$localeChangeSuccess: added',
    ],
  },
  {
    reason: 'Gradian is a later release, and its errors do not link to a site that is no longer kept.',
    differences: ['angular.version.*: value', '*.info.angularVersion: value', 'codedError.message: value'],
  },
];

const FORWARDS = [
  {
    reason:
      'The private names of scopes, watchers, forms and element stores are accessors on a prototype, over records that ' +
      'are quicker to make and to walk. They can be read and assigned, but are not listed, so a copy has none.',
    differences: [
      ...each('*Scope', '$$*', FORWARDED),
      ...each('*orm *odel *.ngModelCtrl', '$$*', FORWARDED),
      ...each('*elect', 'selectValueMap', FORWARDED),
      ...each('watchers[*]', 'fn get eq', FORWARDED),
      ...each('elementStore', 'events', FORWARDED),
      ...['*Scope', '*orm', '*odel', 'elementStore'].map((subject) => `${subject}: for-in copy`),
      '*Scope: cloneDeep',
    ],
  },
  {
    reason: 'The count is worked out when it is read, so it is right whatever an app assigns to it.',
    differences: ['*Scope.$$watchersCount: read-only'],
  },
  {
    reason: 'The member is there and works, but on the prototype instead of the object, or the other way round.',
    differences: [
      ...each('*ocation', '$$parse $$parseLinkUrl $$normalizeUrl', 'inherited'),
      ...each('*ocation', '$$html5 $$replace', 'own'),
      ...each('destroyedScope', '$apply $applyAsync $evalAsync $digest $destroy $watch $watchGroup $on', 'inherited'),
    ],
  },
  {
    reason: 'The older names of these settings are ordinary methods, and so are listed.',
    differences: [
      '$compileProvider.*Whitelist: shown to for-in',
      '$sceDelegateProvider.resourceUrl*list: shown to for-in',
    ],
  },
];

const SHAPES = [
  {
    reason: 'Providers and $browser are object literals. 1.8.3 gives each a prototype that has nothing on it.',
    differences: ['*Provider: prototype', '$browser: prototype'],
  },
  {
    reason: 'The injector takes a function and an annotated array alike.',
    differences: ['*Provider.$get: type'],
  },
  {
    reason:
      'The modern build keeps classes, which need `new`. The classic build, which stands in for 1.8.3, has functions.',
    varies: true,
    differences: ['*: class'],
  },
  {
    reason: 'These tables have the same entries. An inherited name is never taken for one.',
    differences: ['*.$$observers: prototype', '*.$$isolateBindings: prototype', '*.bindToController: prototype'],
  },
  {
    reason: "$$Map is the browser's Map, with its get, set, has and delete, and without the lists of 1.8.3's stand-in.",
    differences: ['map: prototype', 'map._*: missing', ...each('map', 'get set has delete', 'hidden from for-in')],
  },
  {
    reason:
      "ngMock's TzDate is a real Date, so it wraps no other. It lacks two methods that only old Firefox had, and that " +
      'threw in 1.8.3.',
    differences: [
      'mocks/tzDate: prototype',
      'mocks/tzDate: for-in copy',
      ...each('mocks/tzDate', '*', FORWARDED),
      ...each('mocks/tzDate', 'origDate offsetDiff date toLocaleFormat toSource', 'missing'),
    ],
  },
  {
    reason:
      'The core provides $componentController, and ngMock only decorates it. Its other decorator is there from the start.',
    differences: ['angular.mock.$ControllerDecorator: added', '*angular.mock.$ComponentControllerProvider: missing'],
  },
];

const WORKINGS = [
  {
    reason: "A watcher's `get` gives the same value, but is not the parsed expression. `$parse(watcher.exp)` is.",
    varies: true,
    differences: ['watchers[*].get.*: missing'],
  },
  {
    reason: 'A cache of the constructor of child scopes, and the place of a digest in a list. We have neither.',
    differences: ['*Scope.$$ChildScope: missing', '*atchers.$$digestWatchIndex: missing'],
  },
  {
    reason:
      'A watch is planned from the parsed expression, with no delegate or list of inputs. A delegate that an app sets is used.',
    differences: ['*Expression.inputs: missing', '*Expression.$$watchDelegate: type'],
  },
  {
    reason: 'The built-ins set up other watchers and $destroy listeners than those of 1.8.3, to the same effect.',
    varies: true,
    differences: ['*.$$listener*.$destroy: *', 'watchers[*].exp: type'],
  },
  {
    reason:
      "jqLite keeps an element's data on the element, so it has no numbered cache. Its handlers have other bookkeeping.",
    differences: [
      ...each('$$jqLite', 'expando cache.n', 'missing'),
      ...each('elementStore', 'data.$classCounts handle.elem events.click.specialHandlerWrapper', 'missing'),
    ],
  },
  {
    reason: 'These are null in 1.8.3 for a directive without bindings, and undefined here.',
    differences: each('*.$$bindings', 'isolateScope bindToController', 'missing'),
  },
  {
    reason: "The transclude function that `compile` is given has no scope yet. The link function's own has the slots.",
    differences: ['compileTransclude.$$slots: missing'],
  },
  {
    reason: 'A runner is a one-shot signal, with no states or ticks. done(), end() and cancel() reach all of it.',
    differences: each('*unner*', '_doneCallbacks _tick _state _resolve', 'missing'),
  },
  {
    reason: "ngAnimate's own rules are part of its queue, so the lists hold only the app's.",
    differences: ['*$$animateQueueProvider.rules.*: length'],
  },
  {
    reason: 'Leftovers of how 1.8.3 builds these: a note on its shared noop, and nulls where we have idle functions.',
    differences: ['*runner.progress.$inject: missing', ...each('*runner.host.host.host', 'pause resume', 'type')],
  },
  {
    reason: "The module that an error names for a directive. 1.8.3's companions note theirs for some directives only.",
    differences: each('*ngMessagesDirective[*] *ngViewDirective[*]', '$$moduleName', 'type'),
  },
  {
    reason: 'A directive may have both `link` and `compile`, and the last message has a `next` that is undefined.',
    differences: ['*ngSwipe*Directive[0].link: added', '*messagesController.head.next: added'],
  },
];

export const ACCEPTED = [...ADDITIONS, ...FORWARDS, ...SHAPES, ...WORKINGS];
