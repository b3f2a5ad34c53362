import { feature } from './support/compare.ts';

feature('emptyHashPrefix', '1.5', {
  relies: ({ start }) => {
    const app = start();
    app.get('$location').path('/cart');
    app.set();
    return location.hash;
  },
  gives: '#/cart',
  indifferent: ({ start }) => start().text(),
});

feature('optionalBase', '1.2', {
  relies: ({ start }) => {
    const configure = ['$locationProvider', (provider) => void provider.html5Mode(true)];
    return (
      start('', { setup: (module) => module.config(configure) })
        .get('$location')
        .path() === location.pathname
    );
  },
  gives: true,
  indifferent: ({ start }) => start().get('$location').path(),
});

feature('booleanHtml5Mode', '1.2', {
  relies: ({ start }) => {
    let mode;
    start('', {
      setup: (module) => module.config(['$locationProvider', (provider) => void (mode = provider.html5Mode())]),
    });
    return mode;
  },
  gives: false,
  indifferent: ({ start }) => start().get('$location').path(),
});

feature('lazyRouting', '1.2', {
  companions: ['angular-route'],
  relies: ({ start }) => {
    const configure = ['$routeProvider', (provider) => void provider.otherwise({ redirectTo: '/home' })];
    const app = start('', { modules: ['ngRoute'], setup: (module) => module.config(configure) });
    app.get('$location').path('/other');
    app.set();
    return location.hash;
  },
  gives: '#/other',
  indifferent: ({ start }) => start('<p ng-view></p>', { modules: ['ngRoute'] }).text(),
});

feature('lateRouteStart', '1.2', {
  companions: ['angular-route'],
  relies: ({ start }) => {
    const configure = ['$routeProvider', (provider) => void provider.when('/:page', { template: 'page' })];
    const app = start('<p ng-view></p>', { modules: ['ngRoute'], setup: (module) => module.config(configure) });
    const started = [];
    app.scope.$on('$locationChangeStart', (event, url) => url.endsWith('/vetoed') && event.preventDefault());
    app.scope.$on('$routeChangeStart', (event, next) => (started.push(next.params.page), event.preventDefault()));
    for (const path of ['/vetoed', '/open']) app.scope.$apply(() => app.get('$location').path(path));
    return [started, app.text()];
  },
  gives: [['open'], 'page'],
  indifferent: ({ start }) => {
    const configure = ['$routeProvider', (provider) => void provider.when('/:page', { template: 'page' })];
    return start('<p ng-view></p>', { modules: ['ngRoute'], setup: (module) => module.config(configure) }).text();
  },
});
