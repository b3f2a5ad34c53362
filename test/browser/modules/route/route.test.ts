import '@dist/angular-route';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';

afterEach(() => history.replaceState(null, '', location.pathname + location.search));

function startRoutes(configure, { html = '<main ng-view></main>', setup = () => {} } = {}) {
  const app = startApp(html, {
    modules: ['ngRoute'],
    config: { strictDi: true },
    setup: (module) => setup(module.config(['$routeProvider', configure])),
  });
  const $location = app.get('$location');
  const events = [];
  for (const name of ['$routeChangeStart', '$routeChangeSuccess', '$routeChangeError', '$routeUpdate']) {
    app.scope.$on(name, () => events.push(name));
  }
  const go = (url) => {
    events.length = 0;
    app.scope.$apply(() => $location.url(url));
  };
  return { ...app, $location, $route: app.get('$route'), events, go };
}

describe('a view', () => {
  test('shows the template with its controller, parameters and resolved values', () => {
    class Recipe {
      static $inject = ['$routeParams', 'oven'];
      constructor({ dish }, oven) {
        this.title = `${dish} at ${oven}`;
      }
    }
    const app = startRoutes((routes) =>
      routes.when('/recipes/:dish', {
        template: '<h1>{{page.title}}</h1> {{$resolve.oven}}',
        controller: Recipe,
        controllerAs: 'page',
        resolve: { oven: ['$q', ($q) => $q.resolve(220)] },
      }),
    );
    app.go('/recipes/bread');
    expect(app.text()).toBe('bread at 220 220');
    expect(angular.element(app.find('h1')).controller()).toBeInstanceOf(Recipe);
  });

  test('follows an address that the person types', async () => {
    const app = startRoutes((routes) => routes.when('/menu', { template: 'Menu' }));
    location.hash = '#!/menu';
    await expect.poll(app.text).toBe('Menu');
  });

  test('shows markup and bindings in the address as text', () => {
    function Page(scope, params) {
      scope.dish = params.dish;
    }
    const controller = ['$scope', '$routeParams', Page];
    const app = startRoutes((routes) => routes.when('/:dish', { template: '{{dish}}', controller }));
    app.go('/<b>{{6*7}}');
    expect(app.text()).toBe('<b>{{6*7}}');
  });

  test('parses table rows in the context of its element', () => {
    const html = '<table><tbody ng-view></tbody></table>';
    const app = startRoutes((routes) => routes.when('/rows', { template: '<tr><td>1</td></tr>' }), { html });
    app.go('/rows');
    expect(app.texts('tbody > tr > td')).toEqual(['1']);
  });

  test('leaves no scope, watcher or node behind when it is replaced', () => {
    const app = startRoutes((routes) => routes.when('/a', { template: '<p ng-repeat="n in [1, 2]">{{n}}</p>' }));
    app.go('/a');
    const measure = () => {
      const counts = { scopes: 0, watchers: 0, nodes: app.root.childNodes.length };
      const visit = (scope) => {
        counts.scopes++;
        counts.watchers += scope.$$watchers?.length ?? 0;
        for (let child = scope.$$childHead; child; child = child.$$nextSibling) visit(child);
      };
      visit(app.scope);
      return counts;
    };
    const [before, firstScope] = [measure(), app.$route.current.scope];
    for (let count = 0; count < 100; count++) app.scope.$apply(app.$route.reload);
    expect(firstScope.$$destroyed).toBe(true);
    expect(measure()).toEqual(before);
  });
});

describe('a change of route', () => {
  const slowly = (gate) => ({ template: 'slow', resolve: { gate: ['$q', ($q) => $q((open) => (gate.open = open))] } });

  test('keeps the old view until the new one is ready, and counts as unfinished work', async () => {
    const gate = {};
    const app = startRoutes((routes) => routes.when('/quick', { template: 'quick' }).when('/slow', slowly(gate)));
    app.go('/quick');
    app.go('/slow');
    const onStable = vi.fn();
    angular.getTestability(app.root).whenStable(onStable);
    expect([app.text(), onStable.mock.calls.length]).toEqual(['quick', 0]);
    app.scope.$apply(gate.open);
    expect(app.text()).toBe('slow');
    await expect.poll(() => onStable.mock.calls.length).toBe(1);
  });

  test('is dropped when a later one overtakes it', () => {
    const gate = {};
    const app = startRoutes((routes) => routes.when('/quick', { template: 'quick' }).when('/slow', slowly(gate)));
    app.go('/slow');
    app.go('/quick');
    app.scope.$apply(gate.open);
    expect(app.text()).toBe('quick');
    expect(app.events).toEqual(['$routeChangeStart', '$routeChangeSuccess']);
  });

  test('can be refused, and the address goes back', () => {
    const app = startRoutes((routes) => routes.when('/:page', { template: ({ page }) => page }));
    app.go('/draft');
    app.scope.$on('$routeChangeStart', (event) => event.preventDefault());
    app.go('/away');
    expect([app.$location.url(), app.text()]).toEqual(['/draft', 'draft']);
  });

  test('keeps the view when an app puts the old visit back', () => {
    const app = startRoutes((routes) => routes.when('/:page', { template: ({ page }) => page }));
    app.go('/one');
    const kept = app.$route.current;
    app.scope.$on('$locationChangeSuccess', () => (app.$route.current = kept));
    app.go('/two');
    expect([app.$location.url(), app.text()]).toEqual(['/two', 'one']);
  });

  test('only updates the parameters under reloadOnSearch: false', () => {
    const app = startRoutes((routes) => routes.when('/list/:kind', { template: '', reloadOnSearch: false }));
    app.go('/list/soups');
    app.go('/list/soups?page=2');
    expect(app.events).toEqual(['$routeUpdate']);
    expect(app.get('$routeParams')).toEqual({ kind: 'soups', page: '2' });
  });
});

describe('a redirect', () => {
  test.each([
    ['/new/:id', '/new/7?sort=up#top'],
    ['/new/:id/:id', '/new/7/7?sort=up#top'],
    ['/new/:id*?/:sort', '/new/7/up#top'],
    ['/new/:constructor', '/new/?sort=up&id=7#top'],
  ])('to %s leads to %s', (redirectTo, url) => {
    const app = startRoutes((routes) => routes.when('/old/:id', { redirectTo }));
    app.go('/old/7?sort=up#top');
    expect(app.$location.url()).toBe(url);
  });

  test('removes a trailing slash after an optional wildcard', () => {
    const app = startRoutes((routes) => routes.when('/files/:folder*?/:name', { template: 'file' }));
    app.go('/files/a/b/c/');
    expect([app.$location.url(), app.text()]).toEqual(['/files/a/b/c', 'file']);
  });

  test.each([null, false, ''])('that answers %j fails the visit', (answer) => {
    const app = startRoutes((routes) =>
      routes.when('/admin', { template: 'secret', resolveRedirectTo: [() => answer] }),
    );
    const onError = vi.fn();
    app.scope.$on('$routeChangeError', onError);
    app.go('/admin');
    expect(app.text()).toBe('');
    expect(onError.mock.calls[0][3].message).toMatch(/^\[ngRoute:badredirect]/);
  });
});

describe('the API', () => {
  test('updateParams fills the path and the query, and needs a matched route', () => {
    const app = startRoutes((routes) => routes.when('/shelf/:row', {}));
    const { updateParams } = app.$route;
    expect(() => updateParams({})).toThrow(/^\[ngRoute:norout]/);
    app.go('/shelf/1?old=1');
    app.scope.$apply(() => updateParams({ row: 2, old: null, tag: 'a&b', $$hashKey: 'object:1' }));
    expect(app.$location.url()).toBe('/shelf/2?tag=a%26b');
  });

  test('provider methods work when copied off it', () => {
    const app = startRoutes(({ when, otherwise }) => {
      when('/home', { template: 'home' });
      otherwise('/home');
    });
    expect(app.text()).toBe('home');
  });

  test("an app's own `when` sees `otherwise` too", () => {
    const app = startRoutes((routes) => {
      const custom = { ...routes };
      custom.when = (path, route) => routes.when(path, { ...route, template: 'wrapped' });
      custom.otherwise({});
    });
    expect(app.text()).toBe('wrapped');
  });

  test('a regexp that an app puts on a route decides what it matches', () => {
    const app = startRoutes((routes) => routes.when('/order/:id', { template: ({ id }) => id }));
    app.$route.routes['/order/:id'].regexp = /^\/order\/(\d+)$/;
    app.go('/order/12');
    expect(app.text()).toBe('12');
    app.go('/order/twelve');
    expect(app.text()).toBe('');
  });
});

describe('with keepEscapedSlashes', () => {
  function start(isOn = true) {
    const setup = (module) => module.config(['$locationProvider', (place) => void place.keepEscapedSlashes(isOn)]);
    const configure = (routes) =>
      routes
        .when('/part/:size', { template: '' })
        .when('/old/:size', { redirectTo: '/part/:size' })
        .when('/file/:name*/:mode', { template: '' });
    return startRoutes(configure, { setup });
  }

  test.each([
    ['/part/3%2F4', { size: '3/4' }, '/part/3%2F4'],
    ['/part/3%252F4%20in', { size: '3%2F4 in' }, '/part/3%252F4%20in'],
    ['/old/3%2F4%25', { size: '3/4%' }, '/part/3%2F4%25'],
    ['/part/3%2F4/', { size: '3/4' }, '/part/3%2F4'],
    ['/file/a/b%2Fc/edit', { name: 'a/b/c', mode: 'edit' }, '/file/a/b%2Fc/edit'],
  ])('%s has the parameters %j', (url, params, settled) => {
    const app = start();
    app.go(url);
    expect([app.get('$routeParams'), app.$location.url()]).toEqual([params, settled]);
  });

  test.each([
    [{ mode: '1/2%' }, '/file/a/b%2Fc/1%2F2%25'],
    [{ name: 'd/e%' }, '/file/d/e%25/edit'],
  ])('updateParams(%j) goes to %s', (params, url) => {
    const app = start();
    app.go('/file/a/b%2Fc/edit');
    app.scope.$apply(() => app.$route.updateParams(params));
    expect(app.$location.url()).toBe(url);
    expect(app.get('$routeParams')).toMatchObject(params);
  });

  test('off, a parameter is decoded once only', () => {
    const app = start(false);
    app.go('/part/3%252F4');
    expect(app.get('$routeParams')).toEqual({ size: '3%2F4' });
  });
});
