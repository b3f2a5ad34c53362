import '@dist/angular-extras';
import { startApp } from '../../../support/app.ts';

/** `startApp` with ngExtras, under `strictDi`. */
export const startExtras = (html = '', { modules = [], ...options } = {}) =>
  startApp(html, { modules: ['ngExtras', ...modules], config: { strictDi: true }, ...options });

/** The `[namespace:code]` of each error that the app has reported. */
export const takeCodes = (app) => app.takeErrors().map((message) => /^\[(.*?)\]/.exec(message)?.[1] ?? message);

export const withTemplates = (module, templates) =>
  module.run(['$templateCache', (cache) => Object.entries(templates).forEach(([url, text]) => cache.put(url, text))]);

/** A controller that logs its lifecycle. */
export const logging = (log, label = '') =>
  class {
    $onChanges(changes) {
      const values = Object.entries(changes).map(([key, change]) => `${key}=${change.currentValue}`);
      log.push(`${label}changes ${values.join(' ')}`.trim());
    }
    $onDestroy() {
      log.push(`${label}destroy`);
    }
  };
