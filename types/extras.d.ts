import './index.js';

declare module './index.js' {
  /** The modules `ngExtras` and `ng-sane-defaults`. */
  namespace extras {
    /** `$intlLocale` */
    interface IIntlLocaleService {
      /** Fills `$locale` for a language tag such as `de-CH`, and updates the page. Throws if the browser lacks it. */
      use(tag: string, options?: IIntlLocaleOptions): void;
    }

    interface IIntlLocaleOptions {
      /** An ISO 4217 code, in place of the region's own currency. */
      currency?: string | undefined;
    }

    /** `$customElements` */
    interface ICustomElementsService {
      /** Offers a component as a custom element: at once, or for a lazy one when the promise resolves. */
      define(tag: string, component: string): IPromise<void>;
    }

    /** The `decodeEntities` filter. Whatever is not a string passes through. */
    interface IDecodeEntitiesFilter {
      (text: string): string;
      <T>(value: T): T;
    }

    /** `defaultsConfig` */
    interface IDefaultsConfig {
      /** With this off, `$defaults` leaves a `null` binding alone. */
      checkNull: boolean;
    }

    /** `defaultsConfigProvider` */
    interface IDefaultsConfigProvider extends IServiceProvider {
      $get(): IDefaultsConfig;
    }
  }

  interface IFilterService {
    (name: 'decodeEntities'): extras.IDecodeEntitiesFilter;
  }

  namespace auto {
    interface IInjectorService {
      get(name: '$intlLocale'): extras.IIntlLocaleService;
      get(name: '$customElements'): extras.ICustomElementsService;
      get(name: 'defaultsConfig'): extras.IDefaultsConfig;
    }
  }
}
