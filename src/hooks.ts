// The one list of what companions may plug into, beyond AngularJS's own API. They import its types only. Each entry is
// typed by the code that honours it, so a rename there fails the type check in the companion.
import type { PromiseHooks } from './async/promise.ts';
import type { Q } from './async/q.ts';
import { disableWithin } from './compiler/disabled.ts';
import type { CompilerHooks, CompilerSettings } from './compiler/environment.ts';
import type { Compile, Directive } from './compiler/types.ts';
import { ViewTracker } from './compiler/view-tracker.ts';
import { parseInert } from './dom/html.ts';
import { setTrustedContent } from './dom/library-content.ts';
import { readData } from './dom/library-data.ts';
import { wrap } from './dom/library.ts';
import { parentOf } from './dom/tree.ts';
import type { InterpolationHooks } from './expression/interpolate.ts';
import type { Filter } from './expression/runtime.ts';
import type { FormHooks } from './forms/control.ts';
import type { InjectorHooks } from './injector/provide.ts';
import type { Injector } from './injector/types.ts';
import { AppLocation } from './location/location.ts';
import { deepComparer } from './scope/comparers.ts';
import { nodeOf, type Scope } from './scope/types.ts';
import { Watcher } from './scope/watcher.ts';
import type { SanitizeUri } from './security/sanitize-uri.ts';
import { TrustedValue } from './security/sce-delegate.ts';
import { attributeSink } from './security/sinks.ts';
import { cleanSrcset } from './security/srcset.ts';
import { noop } from './util/functions.ts';
import { withoutByteOrderMark } from './util/json.ts';
import { isString } from './util/kinds.ts';
import type { Task } from './util/types.ts';

/** The constant `$$hooks`. A companion assigns these, and the core reads them at each use. */
export interface Hooks extends CompilerHooks, FormHooks, InjectorHooks, InterpolationHooks, PromiseHooks {}

export const createHooks = (): Hooks => ({
  onResult: noop,
  defaults: { checkNull: true },
  definitionAdapters: [],
});

/** The service `$$internals`: what the core does for a companion. AngularJS's own core has none. */
export type Internals = ReturnType<typeof createInternals>;

/** Services are fetched on use, so that asking for this one starts none of them. */
export function createInternals(injector: Injector) {
  const views = (): ViewTracker => injector.get('$$views');
  return {
    /** The definitions that markup of this name would run. */
    findDirectives: (name: string): object[] => injector.get<Compile>('$compile').$$findDirectives(name),
    /** A scope's watchers. Unlike `$$watchers`, asking leaves the scope on its fast path. */
    watchersOf: (scope: object): Watcher[] => nodeOf(scope as Scope).watchers.filter(({ isRetired }) => !isRetired),
    isDeep: ({ comparer }: ProbedWatcher): boolean => comparer === deepComparer,
    /** `angular.element.data(node, key)` and `node.parentNode`, each quick on a form too. */
    readData,
    parentOf,
    /** The prototype of `attrs`. */
    attributes: (): object => injector.get<Compile>('$compile').$$Attributes.prototype,
    /** Fills an element with markup that the caller vouches for, under Trusted Types too. */
    setTemplate: (element: ArrayLike<Node>, markup: unknown): void =>
      setTrustedContent(wrap(element), isString(markup) ? withoutByteOrderMark(markup) : markup),
    /** Turns directives off for whatever is compiled inside the element from now on. */
    disableWithin,
    /** Keeps the ancestors of a node from counting as rendered, until the result is called. */
    holdView: (node: Node, scope: object): Task => views().hold(node, scope as Scope),
    whenRendered: (node: Node, scope: object, task: Task): void => views().whenRendered(node, scope as Scope, task),
    /** Which check an attribute's value needs, by the one table of sinks. */
    attributeSink,
    parseInert,
    cleanSrcset: (text: string): string =>
      cleanSrcset(text, (url) => injector.get<SanitizeUri>('$$sanitizeUri')(url, true)),
  };
}

/** Options of a directive's definition. */
export type DirectiveMarks = Pick<Directive, '$$tlb' | '$$disables'> & {
  [Mark in keyof Pick<Directive, '$$load'>]?: () => angular.IPromise<unknown>;
};

/** On `$location`. */
export type LocationMarks = Partial<Pick<AppLocation, '$$keepsEscapes'>>;

/** What `Hooks['probe']` is, and is shown. */
export type Probe = NonNullable<Hooks['probe']>;
export type ProbedWatcher = Pick<Watcher, 'exp' | 'last' | 'comparer' | 'isRetired'>;

export type FilterMarks = Pick<Filter, '$$revision' | '$$withScope'>;

/** On `$q`, unless a library has put its own in that place. */
export type PromiseMarks = Partial<Pick<Q, '$$holdReports' | '$$reported'>>;

/** On the result of `$sce.trustAs`. */
export type TrustMarks = Partial<Pick<TrustedValue, '$$context'>>;

/** On `$compileProvider`. */
export type CompilerSwitches = { [Name in keyof Pick<CompilerSettings, '$$preAssignBindings'>]: (on: boolean) => void };
