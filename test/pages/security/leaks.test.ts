import { expect, test } from 'vitest';
import { open, useServer } from '../../support/pages.ts';

const addressOf = useServer({
  '/bare': (_request, response) =>
    response.setHeader('Content-Type', 'text/html').end('<!doctype html><script src="/dist/angular.js"></script>'),
});

test.each(['at once', 'in a digest', 'in a broadcast'])(
  'a scope that is destroyed %s, and kept, does not keep the scopes that replaced it',
  async (when) => {
    const page = await open(addressOf('bare'));
    await page.evaluate((moment) => {
      const root = angular.injector(['ng']).get('$rootScope');
      root.$on('leave', (_event, scope) => scope.$destroy());
      const destroy = {
        'at once': (scope) => scope.$destroy(),
        'in a digest': (scope) => root.$apply(() => root.$evalAsync(() => scope.$destroy())),
        'in a broadcast': (scope) => root.$broadcast('leave', scope),
      }[moment];
      let current = (window.kept = root.$new());
      window.models = Array.from({ length: 20 }, () => {
        const previous = current;
        current = Object.assign(root.$new(), { model: {} });
        destroy(previous);
        return new WeakRef(current.model);
      });
    }, when);
    await page.requestGC();
    // The last is the scope that is still in use.
    expect(await page.evaluate(() => window.models.filter((model) => model.deref()).length)).toBe(1);
  },
);
