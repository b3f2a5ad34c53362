import type { ILocationProvider, ILocationService } from 'angular';
import type { Feature } from '../setup.ts';

export const emptyHashPrefix: Feature = {
  advice: DEV && "Its addresses start with #/ and not with #!/. Call $locationProvider.hashPrefix('').",
  install({ injector, decorate, relied }) {
    const location = injector.get<ILocationProvider>('$locationProvider');
    const { hashPrefix } = location;
    /** Whether the empty prefix is ours. Any other is the app's own choice. */
    let isImposed = false;

    location.hashPrefix = function (this: ILocationProvider, prefix?: string) {
      if (prefix !== undefined) isImposed = false;
      return hashPrefix.call(this, prefix!);
    } as ILocationProvider['hashPrefix'];

    decorate<ILocationService>('$location', (service, services) => {
      if (!isImposed) return;
      const stop = services.get('$rootScope').$on('$locationChangeSuccess', () => {
        if (!service.absUrl().includes('#/')) return;
        stop();
        relied();
      });
    });

    return (on) => {
      if (on ? location.hashPrefix() !== '!' : !isImposed) return;
      location.hashPrefix(on ? '' : '!');
      isImposed = on;
    };
  },
};
