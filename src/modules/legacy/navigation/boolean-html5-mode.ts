import type { Feature } from '../setup.ts';

interface LocationProvider {
  html5Mode(mode?: unknown): unknown;
}

/** Early releases of UI-Router take any truthy answer for HTML5 mode, and then leave the # out of their links. */
export const booleanHtml5Mode: Feature = {
  advice: DEV && 'It expects a boolean from $locationProvider.html5Mode(). Read html5Mode().enabled.',
  install({ injector, isOn, relied }) {
    const location = injector.get<LocationProvider>('$locationProvider');
    const { html5Mode } = location;
    location.html5Mode = function (mode) {
      const result = html5Mode.call(this, mode);
      if (mode !== undefined || !isOn()) return result;
      relied();
      return (result as { enabled: boolean }).enabled;
    };
  },
};
