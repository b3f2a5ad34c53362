import type { ILocationProvider } from 'angular';
import type { Feature } from '../setup.ts';

export const optionalBase: Feature = {
  advice: DEV && 'It uses HTML5 mode without a <base>. Add one, or pass {enabled: true, requireBase: false}.',
  install({ injector, whenConfigured, relied }) {
    const location = injector.get<ILocationProvider>('$locationProvider');
    // The getter is taken now, since booleanHtml5Mode changes what it returns.
    const html5Mode = location.html5Mode.bind(location) as unknown as (mode?: object) => {
      enabled: boolean;
      requireBase: boolean;
    };
    whenConfigured(() => {
      const { enabled, requireBase } = html5Mode();
      if (enabled && requireBase && !document.querySelector('base[href]')) relied();
      html5Mode({ requireBase: false });
    });
  },
};
