import { startApp } from './app.ts';

/** An app whose address is `url`, under http://app.test/. The page's own address stays as it is. */
export function startAt(url, configure, html = '') {
  const listeners = [];
  const app = startApp(html, {
    setup(module) {
      module.config(['$locationProvider', (provider) => void configure(provider)]);
      module.decorator('$browser', [
        '$delegate',
        (browser) =>
          Object.assign(browser, {
            url: (next) => (next ? ((url = next), browser) : url),
            onUrlChange: (listener) => listeners.push(listener),
            baseHref: () => '/',
          }),
      ]);
    },
  });
  const place = app.get('$location');
  app.set({});
  return {
    ...app,
    place,
    address: () => url,
    visit(next) {
      url = next;
      for (const listener of listeners) listener(next, null);
    },
  };
}
