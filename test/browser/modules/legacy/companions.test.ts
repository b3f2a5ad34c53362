import { agrees, feature } from './support/compare.ts';

feature('cookieProperties', '1.3', {
  companions: ['angular-cookies'],
  relies: ({ start }) => {
    document.cookie = 'legacyOld=1';
    const app = start('', { modules: ['ngCookies'] });
    const cookies = app.get('$cookies');
    const before = cookies.legacyOld;
    cookies.legacyNew = 2;
    delete cookies.legacyOld;
    app.set();
    const after = [
      document.cookie.match(/legacy\w+=\d/g),
      Object.keys(cookies).filter((name) => name.startsWith('legacy')),
    ];
    for (const name of ['legacyOld', 'legacyNew']) document.cookie = `${name}=;max-age=0`;
    return [before, ...after];
  },
  gives: ['1', ['legacyNew=2'], ['legacyNew']],
  indifferent: ({ start }) =>
    start('', { modules: ['ngCookies'] })
      .get('$cookies')
      .get('legacyNew'),
});

for (const [title, choice] of [
  ["Gradian's", { companions: ['angular-cookies'] }],
  ["the release's own", { own: ['angular-cookies'] }],
]) {
  agrees(
    `${title} $cookies follows the browser, beside $cookieStore`,
    '1.3',
    async ({ start, until }) => {
      const app = start('{{cookies.polled}}', { modules: ['ngCookies'] });
      app.set({ cookies: app.get('$cookies') });
      document.cookie = 'polled=yes';
      await until(() => app.text() === 'yes');
      const store = app.get('$cookieStore');
      store.put('polled', { a: 1 });
      app.set();
      const stored = store.get('polled');
      store.remove('polled');
      app.set();
      return [stored, document.cookie.includes('polled')];
    },
    choice,
  );
}

feature('browserCookies', '1.3', {
  relies: ({ start }) => {
    const browser = start().get('$browser');
    browser.cookies('direct', 'a b');
    const read = browser.cookies().direct;
    browser.cookies('direct', undefined);
    return [read, document.cookie.includes('direct')];
  },
  gives: ['a b', false],
  indifferent: ({ start }) => start(`<p ng-include="'part'"></p>`).text(),
});

feature('messagesIncludeAttribute', '1.3', {
  companions: ['angular-messages'],
  relies: ({ start }) => {
    const html =
      '<div ng-messages="errors" ng-messages-include="common"><p ng-message="short">Too {{"brief"}}</p></div>';
    const reply = () => [200, '<p ng-message="required">Needed</p><p ng-message="short">Too short</p>'];
    const app = start(html, { modules: ['ngMessages'], reply });
    return [{ short: true, required: true }, { short: true }, {}].map((errors) => (app.set({ errors }), app.text()));
  },
  gives: ['Needed', 'Too brief', ''],
  indifferent: ({ start }) =>
    start('<div ng-messages="{}"><p ng-messages-include="common"></p></div>', { modules: ['ngMessages'] }).text(),
});

feature('interpolatedMessages', '1.3', {
  companions: ['angular-messages'],
  relies: ({ start }) => {
    const html = `<div ng-repeat="n in [1, 2]" ng-messages="errors['field{{n}}']"><p ng-message="short">{{n}}</p></div>`;
    return start(html, { modules: ['ngMessages'], data: { errors: { field2: { short: true } } } }).text();
  },
  gives: '2',
  indifferent: ({ start }) => start('<div ng-messages="{}"></div>', { modules: ['ngMessages'] }).text(),
});

feature('ariaOnNativeControls', '1.4', {
  companions: ['angular-aria'],
  relies: ({ start }) => {
    const html = `<input type="checkbox" ng-model="on"><input type="radio" ng-model="n" value="1">
      <textarea ng-model="none" required></textarea><button ng-disabled="on"></button>`;
    const app = start(html, { modules: ['ngAria'], data: { on: true, n: 2 } });
    return app
      .all('*')
      .map((node) => [node.ariaChecked, node.ariaRequired, node.ariaMultiLine, node.ariaDisabled].join());
  },
  gives: ['true,,,', 'false,,,', ',true,true,', ',,,true'],
});

feature('ariaKeypress', '1.4', {
  companions: ['angular-aria'],
  relies: ({ start }) => {
    const app = start('<p ng-click="log.push($event.type)"></p><p ng-click="log.push(2)" ng-keyup="0"></p>', {
      modules: ['ngAria'],
      data: { log: [] },
    });
    for (const type of ['keydown', 'keypress']) angular.element(app.all('p')).triggerHandler({ type, keyCode: 13 });
    return app.scope.log;
  },
  gives: ['keypress', 2],
  indifferent: ({ start }) =>
    void angular
      .element(start('<p ng-click="1"></p>', { modules: ['ngAria'] }).find('p'))
      .triggerHandler({ type: 'keypress', keyCode: 13 }),
});

feature('ariaFalseIsUnchecked', '1.4', {
  companions: ['angular-aria'],
  relies: ({ start }) =>
    start('<p role="checkbox" ng-model="on"></p>', { modules: ['ngAria'], data: { on: false } }).find('p').ariaChecked,
  gives: 'false',
  indifferent: ({ start }) =>
    start('<input type="checkbox" ng-model="on">', { modules: ['ngAria'], data: { on: false } }).text(),
});

const tapping = ({ start }) => {
  const app = start('<p ng-click="n = n + 1"></p><p ng-click="n = n + 10" ng-disabled="true"></p>', {
    modules: ['ngTouch'],
    data: { n: 0 },
  });
  function send(type, clientX, target = app.find('p')) {
    const point = { clientX, clientY: 50 };
    const event =
      type === 'click'
        ? new MouseEvent(type, { ...point, bubbles: true, cancelable: true })
        : new Event(type, { bubbles: true });
    target.dispatchEvent(
      type === 'click' ? event : Object.assign(event, { touches: [point], changedTouches: [point] }),
    );
    return [app.scope.n, target.className.includes('ng-click-active')].join();
  }
  const tap = [send('touchstart', 50), send('touchend', 52), send('click', 52)];
  const drag = [send('touchstart', 50), send('touchend', 150)];
  const disabled = ['touchstart', 'touchend'].map((type) => send(type, 300, app.all('p')[1]));
  return [...tap, drag[1], disabled[1]];
};

feature('tapClicks', '1.4', {
  companions: ['angular-touch'],
  relies: tapping,
  gives: ['0,true', '1,false', '1,false', '1,false', '1,false'],
  indifferent: ({ start }) =>
    start('<p ng-click="1"></p>', { modules: ['ngTouch'] })
      .find('p')
      .click(),
});

agrees("the release's own ngTouch answers a tap once", '1.4', tapping, { own: ['angular-touch'] });

feature('resourceBind', '1.2', {
  companions: ['angular-resource'],
  relies: ({ start }) => {
    const app = start('', { modules: ['ngResource'] });
    app.get('$resource')('/:shop/:id', { id: 1 }).bind({ shop: 'a' }).get();
    app.set();
    return app.requests[0].url;
  },
  gives: '/a/1',
  indifferent: ({ start }) =>
    void start('', { modules: ['ngResource'] })
      .get('$resource')('/a')
      .get(),
});

feature('resourceCallbacksInChain', '1.2', {
  companions: ['angular-resource'],
  relies: ({ start }) => {
    const app = start('', { modules: ['ngResource'], reply: () => [500, ''] });
    const log = [];
    const interceptor = { responseError: () => 'mended' };
    const Item = app.get('$resource')('/a', {}, { get: { method: 'GET', interceptor } });
    Item.get(
      () => log.push('success'),
      ({ status }) => log.push(status),
    ).$promise.then((value) => log.push(value));
    app.set();
    return log;
  },
  gives: [500, 'mended'],
  indifferent: ({ start }) => {
    const app = start('', { modules: ['ngResource'] });
    app.get('$resource')('/a').get(angular.noop, angular.noop);
    app.set();
  },
});

for (const [title, choice] of [
  ["Gradian's", 'companions'],
  ["the release's own", 'own'],
]) {
  agrees(
    `${title} $resource takes every form of call`,
    '1.2',
    ({ start }) => {
      const app = start('', {
        modules: ['ngResource'],
        reply: (url) => (url === '/a' ? [200, [{ id: 1 }]] : [200, { id: 2 }]),
      });
      const Item = app.get('$resource')('/a/:id', { id: '@id' });
      const log = [];
      const note = (label) => (value) => log.push(`${label} ${angular.toJson(value)}`);
      const list = Item.query(note('query'));
      Item.get({ id: 2 }, note('get'));
      Item.save({ id: 3 }, note('save'));
      Item.save({ id: 4 }, { name: 'a' }, note('save with params'), note('error'));
      app.set();
      list[0].$save(note('$save')).then(note('promise'));
      app.set();
      return [log, app.requests.map(({ method, url, body }) => [method, url, body]), list.$resolved];
    },
    { [choice]: ['angular-resource'] },
  );

  agrees(
    `${title} ngRoute and ngSanitize show a page`,
    '1.2',
    ({ start }) => {
      const configure = [
        '$routeProvider',
        (provider) => void provider.when('/:page', { templateUrl: 'page' }).otherwise({ redirectTo: '/a' }),
      ];
      const app = start('<div ng-view></div>', {
        modules: ['ngRoute', 'ngSanitize'],
        setup: (module) => module.config(configure),
        reply: () => [200, `<p ng-bind-html="'<b onclick=go()>a</b>'"></p>`],
      });
      app.scope.$apply(() => app.get('$location').path('/b'));
      return [app.all('p').map((node) => node.innerHTML), location.hash, app.errors];
    },
    { [choice]: ['angular-route', 'angular-sanitize'] },
  );
}

agrees(
  "the release's own ngMessages shows a message",
  '1.3',
  ({ start }) =>
    start('<div ng-messages="{a: true}"><p ng-message="a">A</p></div>', { modules: ['ngMessages'] }).text(),
  { own: ['angular-messages'] },
);
