import type { IScope, Injectable } from 'angular';
import type { PathMatcher } from './matcher.ts';

export type Params = Record<string, unknown>;
export type Locals = Record<string, unknown>;
type Resolver = Injectable<(...services: never[]) => unknown>;

/** What an app passes to `when`. Properties of its own are kept too. */
export interface RouteDefinition {
  controller?: string | Resolver;
  controllerAs?: string;
  template?: string | ((params: Params) => string | undefined);
  templateUrl?: unknown;
  resolve?: Record<string, string | Resolver>;
  resolveAs?: string;
  redirectTo?: string | null | ((pathParams: Params, path: string, search: Params) => string | undefined);
  resolveRedirectTo?: Resolver;
  reloadOnUrl?: boolean;
  reloadOnSearch?: boolean;
  caseInsensitiveMatch?: boolean;
}

/** An entry of `$route.routes`. */
export interface Route extends RouteDefinition, Partial<PathMatcher> {
  originalPath: string | null;
}

export type RouteTable = Record<string, Route>;

/** One visit to a route, from which it inherits. The `otherwise` route's visits have no `$$route`. */
export interface Visit extends Route {
  $$route?: Route;
  params: Params;
  pathParams: Params;
  locals?: Locals;
  loadedTemplateUrl?: unknown;
  scope?: IScope;
}

export interface RouteService {
  routes: RouteTable;
  current?: Visit;
  reload(): void;
  updateParams(params?: Params): void;
}

/** The count of unfinished work that `whenStable`, and so Protractor, waits on. */
export interface TaskCounter {
  $$incOutstandingRequestCount(kind: string): void;
  $$completeOutstandingRequest(task: () => void, kind: string): void;
}
