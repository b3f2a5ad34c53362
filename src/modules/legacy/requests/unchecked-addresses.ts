import type { Feature } from '../setup.ts';

type Send = (...args: unknown[]) => unknown;

const SHORTCUTS = ['get', 'delete', 'head', 'post', 'put', 'patch'];

export const uncheckedAddresses: Feature = {
  advice: DEV && 'It makes a request whose address is not a string. Wait until you have the address.',
  install: ({ decorate, relied }) =>
    decorate<Send & Record<string, Send>>('$http', (http, services) => {
      const sce = services.get<{ valueOf(value: unknown): unknown }>('$sce' as string);
      function asText(url: unknown): unknown {
        if (angular.isString(sce.valueOf(url))) return url;
        relied();
        return String(url);
      }
      for (const name of SHORTCUTS) {
        const send = http[name];
        http[name] = (url, ...rest) => send.call(http, asText(url), ...rest);
      }
      return new Proxy(http, {
        apply: (target, self, [config]: [{ url?: unknown }]) =>
          target.call(self, angular.isObject(config) ? { ...config, url: asText(config.url) } : config),
      });
    }),
};
