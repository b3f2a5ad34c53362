import type { ISCEDelegateService } from 'angular';
import type { Feature } from '../setup.ts';

const CONTEXTS = ['url', 'mediaUrl', 'resourceUrl'];

/**
 * A binding that calls `$sce.trustAs…` gets a new wrapper on each pass, so it never settles. Here one address has one
 * wrapper, for as long as something such as a watcher holds it.
 */
export const stableTrustedUrls: Feature = {
  advice: DEV && 'A binding calls $sce.trustAsResourceUrl or trustAsUrl on each digest. Keep the result in the scope.',
  install: ({ decorate, relied }) =>
    decorate<ISCEDelegateService>('$sceDelegate', (sce, services) => {
      if (typeof WeakRef === 'undefined') return;
      const { trustAs } = sce;
      const wrappers = new Map<string, WeakRef<object>>();
      const sweeper = new FinalizationRegistry<string>((key) => wrappers.get(key)?.deref() ?? wrappers.delete(key));

      sce.trustAs = (context, value) => {
        if (!value || !angular.isString(value) || !CONTEXTS.includes(context)) return trustAs.call(sce, context, value);
        const key = `${context} ${value}`;
        const known = wrappers.get(key)?.deref();
        if (known) {
          if (services.get('$rootScope').$$phase === '$digest') relied();
          return known;
        }
        const wrapper: object = trustAs.call(sce, context, value);
        if (!angular.isObject(wrapper)) return wrapper;
        wrappers.set(key, new WeakRef(wrapper));
        sweeper.register(wrapper, key);
        return wrapper;
      };
    }),
};
