// The hooks that the core keeps for this module.
import type { ICompileService, IDirective, IPromise, IQService, IScope } from 'angular';

export interface Definition extends IDirective {
  /** The names of the directives that are off on the element's descendants. */
  $$disables?(attrs: angular.IAttributes): string[];
  /** A lazy component has this until it has loaded. */
  $$load?(): IPromise<unknown>;
  /** Lets the directive transclude an element that another directive transcludes too. */
  $$tlb?: boolean;
}

export interface Compile extends ICompileService {
  $$findDirectives(name: string): Definition[];
  /** Fills an element with markup that the caller vouches for, under Trusted Types too. */
  $$setTemplate(element: angular.IAugmentedJQuery, markup: string): void;
}

export interface Views {
  whenRendered(node: Node, scope: IScope, callback: () => void): void;
}

/** Is shown what each event expression and lifecycle hook returns. */
export type OnResult = (result: unknown) => void;

export interface Browser {
  defer(task: () => void, delay: number, kind: string): unknown;
}

export interface Q extends IQService {
  /** Puts off reports of unhandled rejections until its result is called. A library's own `$q` lacks it. */
  $$holdReports?(): () => void;
  /** Errors that `$timeout` and `$templateRequest` have reported themselves. */
  $$reported?: WeakSet<object>;
}
