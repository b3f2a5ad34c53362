import './index.js';

declare module './index.js' {
  interface IAngularStatic {
    /** Lets `angular.element` and `.html()` take plain strings in a page that requires Trusted Types. */
    UNSAFE_trustJqLiteStrings(): void;
  }

  /** The value of a promise, or a plain value as it is. */
  type IResolved<T> = T extends IPromise<infer Value> ? Value : T extends PromiseLike<infer Value> ? Value : T;

  type ISettled<T> = { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: unknown };

  type IAllSettled<T> = { -readonly [Key in keyof T]: ISettled<IResolved<T[Key]>> };

  interface IQService {
    /** Waits for all the promises, and gives each one's outcome under its index or key. Never rejects. */
    allSettled<T extends readonly unknown[] | []>(promises: T): IPromise<IAllSettled<T>>;
    allSettled<T>(promises: ReadonlyMap<string, T>): IPromise<Record<string, ISettled<IResolved<T>>>>;
    allSettled<T>(promises: Iterable<T>): IPromise<Array<ISettled<IResolved<T>>>>;
    allSettled<T extends object>(promises: T): IPromise<IAllSettled<T>>;

    /** Gives the first value to arrive. If all the promises fail, rejects with an `AggregateError`. */
    any<T extends readonly unknown[] | []>(promises: T): IPromise<IResolved<T[number]>>;
    any<T>(promises: ReadonlyMap<string, T>): IPromise<IResolved<T>>;
    any<T>(promises: Iterable<T>): IPromise<IResolved<T>>;
    any<T extends object>(promises: T): IPromise<IResolved<T[keyof T]>>;
  }

  interface ILocationProvider {
    /** Keeps `%2F` and `%25` escaped in `$location.path()`, so that a route's parameter can hold a slash. */
    keepEscapedSlashes(keep: boolean): ILocationProvider;
    keepEscapedSlashes(): boolean;
  }

  interface IRequestShortcutConfig {
    /** Cancels the request, which then fails with `xhrStatus: 'abort'`. */
    signal?: AbortSignal | undefined;
  }
}
