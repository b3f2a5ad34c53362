import type { IHttpResponse, IHttpService, ILogService, IPromise, IQService, ITimeoutService } from 'angular';

export type Params = Record<string, unknown>;
export type Callback = (...values: unknown[]) => unknown;

/** What `$http` is called with. */
export type Config = Record<string, unknown>;

export interface Response extends IHttpResponse<unknown> {
  resource?: Result;
}

/** Any further properties are settings for `$http`. */
export interface Action {
  method?: string;
  url?: string;
  params?: Params;
  isArray?: boolean;
  hasBody?: boolean;
  cancellable?: boolean;
  timeout?: unknown;
  interceptor?: Partial<Record<'request' | 'requestError' | 'response' | 'responseError', Callback>>;
}

export interface Options {
  stripTrailingSlashes?: boolean;
  cancellable?: boolean;
}

/** The instance or array that an action returns at once, and fills when the reply comes. */
export interface Result {
  $promise?: IPromise<unknown>;
  $resolved?: boolean;
  $cancelRequest?: (reason?: unknown) => void;
}

export interface ResourceClass {
  new (data?: unknown): Result;
  prototype: Record<string, unknown>;
  [action: string]: unknown;
}

export interface Services {
  $http: IHttpService;
  $log: ILogService;
  $q: IQService;
  $timeout: ITimeoutService;
}
