import './index.js';

declare module './index.js' {
  /** The module `ngLegacy`. */
  namespace legacy {
    type Feature =
      | 'bindHtmlUnsafe'
      | 'caseHelpers'
      | 'cookieStore'
      | 'emptyHashPrefix'
      | 'globalControllers'
      | 'httpCallbacks'
      | 'namedBindings'
      | 'preAssignBindings';

    /** `$legacyProvider` */
    interface ILegacyProvider extends IServiceProvider {
      /** Brings back each of these features. All are off by default. */
      enable(...features: Feature[]): this;
      /** Enables what that release had: `'1.4'` or `'1.4.8'`, say. */
      version(release: string): this;
    }

    /** `$legacy` */
    interface ILegacyService {
      isEnabled(feature: Feature): boolean;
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
