import '@dist/angular-cookies';
import '@dist/angular-legacy';
import core from '@dist/angular?raw';
import legacy from '@dist/angular-legacy?raw';
import mocks from '@dist/angular-mocks?raw';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { runInFrame } from '../../../support/frame.ts';
import { inEachSetup } from '../../../support/setups.ts';

const ALL = [
  'httpCallbacks',
  'preAssignBindings',
  'globalControllers',
  'bindHtmlUnsafe',
  'caseHelpers',
  'cookieStore',
  'emptyHashPrefix',
  'namedBindings',
];

const start = (features, html = '', { setup = (_module) => {}, modules = [], data = {} } = {}) =>
  startApp(html, {
    modules: ['ngLegacy', ...modules],
    config: { strictDi: true },
    data,
    setup: (module) => setup(module.config(['$legacyProvider', (provider) => provider.enable(...features)])),
  });

/** Configures an app in a frame of its own, because `caseHelpers` changes the `angular` object. */
function configure(block, modules = []) {
  const page = runInFrame([core, legacy, mocks]);
  onTestFinished(() => page.frameElement.remove());
  const config = ['$legacyProvider', '$injector', (...args) => void block(...args)];
  return { page, injector: page.angular.injector(['ng', 'ngMock', 'ngLegacy', ...modules, config], true) };
}
const enabledIn = ({ injector }) => ALL.filter(injector.get('$legacy').isEnabled);

describe('$legacyProvider', () => {
  it('changes nothing until asked', () => {
    const { page, injector } = configure(() => {});
    expect(enabledIn({ injector })).toEqual([]);
    expect(injector.get('$http').get('/a').success).toBeUndefined();
    expect(page.angular.lowercase).toBeUndefined();
    expect(['$cookieStore', 'ngBindHtmlUnsafeDirective'].filter(injector.has)).toEqual([]);
    expect(injector.get('$location').path('/a').absUrl()).toContain('#!/a');
  });

  it.each(['nope', 'constructor', undefined])('lists the known names when given %s', (name) => {
    expect(() => configure((provider) => provider.enable(name))).toThrow(
      new RegExp(`\\[\\$legacy:unknown\\].*${name}.*${ALL.join(', ')}`),
    );
  });

  const in15 = ['httpCallbacks', 'preAssignBindings', 'caseHelpers', 'cookieStore', 'emptyHashPrefix'];
  it.each([
    ['1.0', [...in15, 'globalControllers', 'bindHtmlUnsafe']],
    ['1.1.5', [...in15, 'globalControllers', 'bindHtmlUnsafe']],
    ['1.2', [...in15, 'globalControllers']],
    ['1.3', in15],
    ['1.4', in15],
    ['1.5.11', in15],
    ['1.6', ['caseHelpers', 'cookieStore']],
    ['1.7', []],
    ['1.8', []],
  ])('enables what %s had', (release, expected) => {
    expect(enabledIn(configure((provider) => provider.version(release))).sort()).toEqual([...expected].sort());
  });

  it.each(['2.0', '1.10', '1', 1.4, undefined])('refuses the release %s', (release) => {
    expect(() => configure((provider) => provider.version(release))).toThrow('[$legacy:version]');
  });

  it("offers the release's own provider switches, and no others", () => {
    const app = configure((provider, { get }) => {
      provider.version('1.5');
      get('$controllerProvider').allowGlobals();
      expect(get('$compileProvider').preAssignBindingsEnabled()).toBe(true);
      expect(get('$compileProvider').preAssignBindingsEnabled(false).$$preAssignBindings()).toBe(false);
      get('$httpProvider').useLegacyPromiseExtensions(false);
    });
    expect(enabledIn(app)).toEqual(['globalControllers', 'caseHelpers', 'cookieStore', 'emptyHashPrefix']);
    expect(app.injector.get('$http').get('/a').success).toBeUndefined();
    configure((provider, { get }) => {
      provider.version('1.2');
      expect(get('$controllerProvider').allowGlobals).toBeUndefined();
    });
  });

  it('installs a feature once, however often it is enabled', () => {
    const { injector } = configure((provider) => provider.enable('bindHtmlUnsafe').version('1.0'));
    expect(injector.get('ngBindHtmlUnsafeDirective')).toHaveLength(1);
  });
});

describe('httpCallbacks', () => {
  function startHttp() {
    const backend = (_method, url, _body, done) => done(url === '/ok' ? 200 : 404, 'body', 'X-Id: 7');
    return start(['httpCallbacks'], '', { setup: (module) => module.value('$httpBackend', backend) });
  }

  it.each(['get', 'delete', 'head', 'post', 'put', 'patch', 'the function'])('spreads the response of %s', (way) => {
    const app = startHttp();
    const [$http, success, error] = [app.get('$http'), vi.fn(), vi.fn()];
    const promise = $http[way]?.('/ok') ?? $http({ url: '/ok' });
    expect(promise.success(success).error(error)).toBe(promise);
    app.set({});
    const [data, status, headers, config] = success.mock.calls[0];
    expect([data, status, headers('x-id'), config.url]).toEqual(['body', 200, '7', '/ok']);
    expect(error).not.toHaveBeenCalled();
  });

  it('gives a failure to .error, and reports no unhandled rejection', () => {
    const app = startHttp();
    const [success, error] = [vi.fn(), vi.fn()];
    app.get('$http').get('/gone').success(success).error(error);
    app.set({});
    expect(error.mock.calls.map((args) => args.slice(0, 2))).toEqual([['body', 404]]);
    expect(success).not.toHaveBeenCalled();
  });

  it('reports what a callback throws once, and carries on with the same response', () => {
    const app = startHttp();
    const next = vi.fn();
    const fail = () => {
      throw new Error('broken');
    };
    app.get('$http').get('/ok').success(fail).error(next).then(next);
    app.set({});
    expect(app.takeErrors()).toEqual(['broken']);
    expect(next.mock.calls.map(([response]) => response.status)).toEqual([200]);
  });

  it('refuses a callback that is no function', () => {
    expect(() => startHttp().get('$http').get('/ok').success('x')).toThrow('[$legacy:callback]');
  });

  it('keeps defaults and pendingRequests', () => {
    const app = start(['httpCallbacks'], '', { setup: (module) => module.value('$httpBackend', () => {}) });
    const $http = app.get('$http');
    $http.defaults.headers.common.Token = 'abc';
    $http.get('/slow');
    app.set({});
    expect($http.pendingRequests.map(({ headers }) => headers.Token)).toEqual(['abc']);
  });
});

describe('preAssignBindings', () => {
  function Greeter() {
    this.seen = this.name;
    this.name += '!';
  }
  const greeter = { bindings: { name: '<' }, controller: Greeter, template: '{{$ctrl.seen}} {{$ctrl.name}}' };
  const setup = (module) => module.component('myGreeter', greeter);

  it('lets a constructor read its bindings, which stay live', () => {
    const app = start(['preAssignBindings'], '<my-greeter name="who"></my-greeter>', { setup, data: { who: 'Ann' } });
    expect(app.text()).toBe('Ann Ann!');
    app.set({ who: 'Bo' });
    expect(app.text()).toBe('Ann Bo');
  });

  it('binds a class after its constructor', () => {
    const app = start(['preAssignBindings'], '<my-class name="1"></my-class>', {
      setup: (module) => module.component('myClass', { ...greeter, controller: class {} }),
    });
    expect(app.text()).toBe('1');
  });

  it('applies to $componentController', () => {
    const made = start(['preAssignBindings'], '', { setup }).get('$componentController')('myGreeter', null, {
      name: 'Ann',
    });
    expect({ ...made }).toEqual({ seen: 'Ann', name: 'Ann!' });
  });

  it("applies to ngMock's $controller and $componentController", () => {
    const { injector } = configure((provider, { get }) => {
      provider.enable('preAssignBindings');
      setup(get('$compileProvider'));
    });
    expect(injector.get('$controller')(Greeter, {}, { name: 'Ann' }).seen).toBe('Ann');
    expect(injector.get('$componentController')('myGreeter', null, { name: 'Bo' }).seen).toBe('Bo');
  });
});

describe('globalControllers', () => {
  const saying = (word) => [
    '$scope',
    function (scope) {
      scope.word = this.word = word;
    },
  ];
  function stubGlobals(globals) {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    onTestFinished(() => void vi.unstubAllGlobals());
  }

  it('finds a controller on the window, by path and with an alias', () => {
    stubGlobals({ Top: saying('top'), shop: { Cart: saying('cart') } });
    const html = '<p ng-controller="Top">{{word}}</p> <p ng-controller="shop.Cart as cart">{{cart.word}}</p>';
    expect(start(['globalControllers'], html).text()).toBe('top cart');
  });

  it('prefers a registered controller, and one on the scope', () => {
    stubGlobals({ One: saying('global'), Two: saying('global') });
    const app = start(
      ['globalControllers'],
      '<p ng-controller="One">{{word}}</p> <p ng-controller="Two">{{word}}</p>',
      {
        setup: (module) => module.controller('One', saying('registered')),
        data: { Two: saying('scope') },
      },
    );
    expect(app.text()).toBe('registered scope');
  });

  it('does not take an element for a controller, nor any global while it is off', () => {
    stubGlobals({ Top: saying('top') });
    for (const app of [
      start(['globalControllers'], '<p id="Main" ng-controller="Main"></p>'),
      start([], '<p ng-controller="Top"></p>'),
    ])
      expect(app.takeErrors()).toEqual([expect.stringContaining('[$controller:ctrlreg]')]);
  });
});

describe('bindHtmlUnsafe', () => {
  inEachSetup(() => {
    it('writes markup as it is, follows changes, and compiles none of it', () => {
      const app = start(['bindHtmlUnsafe'], '<p ng-bind-html-unsafe="html"></p>');
      const shown = (html) => (app.set({ html }), app.find('p').innerHTML);
      expect(shown('<b style="color: red">{{1}}</b>')).toBe('<b style="color: red">{{1}}</b>');
      expect(shown(app.get('$sce').trustAsHtml('<i>a</i>'))).toBe('<i>a</i>');
      expect([shown(5), shown(null)]).toEqual(['5', '']);
    });

    it('binds once with ::, and separately in each row', () => {
      const app = start(['bindHtmlUnsafe'], '<p ng-repeat="row in rows" ng-bind-html-unsafe="::row.html"></p>', {
        data: { rows: [{ html: '<b>a</b>' }, {}] },
      });
      app.scope.$apply('rows[0].html = "x"; rows[1].html = "<b>b</b>"');
      expect(app.texts('p b')).toEqual(['a', 'b']);
    });

    it('leaves ng-bind-html strict', () => {
      const app = start(['bindHtmlUnsafe'], `<p ng-bind-html="'<b>a</b>'"></p>`);
      expect(app.takeErrors()).toEqual([expect.stringContaining('[$sce:unsafe]')]);
    });
  }, [legacy]);

  it('works on a page that forbids eval and requires Trusted Types', async () => {
    const scripts = [core, legacy].map((source) =>
      URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
    );
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc: `<html ng-csp><meta http-equiv="Content-Security-Policy"
        content="default-src blob:; require-trusted-types-for 'script'; trusted-types gradian">
        <script src="${scripts[0]}"></script><script src="${scripts[1]}"></script><p ng-bind-html-unsafe="'<b>a</b>'">`,
    });
    onTestFinished(() => frame.remove());
    await new Promise((loaded) => document.body.appendChild(frame).addEventListener('load', loaded));
    const { body } = frame.contentDocument;
    const enableAll = ['$legacyProvider', (provider) => void provider.enable(...ALL)];
    frame.contentWindow.angular.bootstrap(body, ['ngLegacy', enableAll], { strictDi: true });
    expect(body.querySelector('p').innerHTML).toBe('<b>a</b>');
    expect(() => (body.innerHTML = '<p>')).toThrow(frame.contentWindow.TypeError);
  });
});

it('caseHelpers changes the case of strings, and passes other values through', () => {
  const { lowercase, uppercase } = configure((provider) => provider.enable('caseHelpers')).page.angular;
  expect([lowercase('Ab'), uppercase('Ab'), lowercase(null), uppercase(5)]).toEqual(['ab', 'AB', null, 5]);
});

describe('cookieStore', () => {
  it('keeps values as JSON', () => {
    const store = start(['cookieStore'], '', { modules: ['ngCookies'] }).get('$cookieStore');
    store.put('legacyCart', { items: [1] });
    expect(decodeURIComponent(document.cookie)).toContain('legacyCart={"items":[1]}');
    expect(store.get('legacyCart')).toEqual({ items: [1] });
    store.remove('legacyCart');
    expect(store.get('legacyCart')).toBeUndefined();
  });

  it('asks for ngCookies only once it is injected', () => {
    const app = start(['cookieStore']);
    expect(() => app.get('$cookieStore')).toThrow(/\[\$legacy:nocookies\].*ngCookies/);
  });

  it("keeps an app's own service", () => {
    const app = start(['cookieStore'], '', { setup: (module) => module.value('$cookieStore', 'own') });
    expect(app.get('$cookieStore')).toBe('own');
  });
});

describe('emptyHashPrefix', () => {
  const hashWith = (block) => configure(block).injector.get('$location').path('/a').absUrl().split('#')[1];

  it('drops the exclamation mark', () => {
    expect(hashWith((provider) => provider.enable('emptyHashPrefix'))).toBe('/a');
  });

  it('gives way to a prefix that the app chooses', () => {
    expect(hashWith((provider, { get }) => [get('$locationProvider').hashPrefix('~'), provider.version('1.4')])).toBe(
      '~/a',
    );
    expect(hashWith((provider, { get }) => [provider.version('1.4'), get('$locationProvider').hashPrefix('!')])).toBe(
      '!/a',
    );
  });
});
