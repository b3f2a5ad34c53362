import { describe, expect, test } from 'vitest';
import { expectProblems, expectTexts, openFiles, scriptTags } from '../../support/pages.ts';

const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types gradian dompurify";

const COMPANIONS = {
  animate: 'ngAnimate',
  aria: 'ngAria',
  cookies: 'ngCookies',
  'message-format': 'ngMessageFormat',
  messages: 'ngMessages',
  mocks: 'ngMockE2E',
  'parse-ext': 'ngParseExt',
  resource: 'ngResource',
  route: 'ngRoute',
  sanitize: 'ngSanitize',
  touch: 'ngTouch',
};

const APP = `angular.module('app', ${JSON.stringify(Object.values(COMPANIONS))})
  .config(['$routeProvider', (routes) => routes
    .when('/inline', {template: '<b>inline {{1 + 1}}</b>'})
    .otherwise({templateUrl: 'view.html'})])
  .component('card', {transclude: true, template: '<h2 ng-transclude></h2>'})
  .directive('dot', () => ({replace: true, templateNamespace: 'svg', template: '<circle ng-attr-r="{{1 + 2}}"/>'}))
  .run(['$rootScope', '$httpBackend', '$resource', '$cookies', '$http', '$sce', (scope, backend, resource, cookies, http, sce) => {
    backend.whenGET('/mocked').respond({name: 'mocked'});
    backend.whenGET(/./).passThrough();
    backend.whenJSONP(/./).passThrough();
    cookies.put('flavour', 'oat');
    Object.assign(scope, {
      größe: 2,
      cookie: cookies.get('flavour'),
      user: resource('/user.json').get(),
      mocked: resource('/mocked').get(),
      comment: '<i id="x">clean</i><script>go()</script>',
      trusted: sce.trustAsHtml('<u>trusted</u>'),
      script: '/loaded.js',
    });
    http.jsonp('/padded.js').then(({data}) => (scope.padded = data));
  }]);`;

const BODY = `<main ng-view></main><a href="#!/inline">next</a>
  <p id="data">{{cookie}} {{user.name}} {{mocked.name}} {{padded}} {{größe, plural, one {# item} other {# items}}}</p>
  <p id="markup"><span ng-bind-html="comment"></span> <span ng-bind-html="'www.a.test' | linky"></span>
    <span ng-prop-inner_h_t_m_l="trusted"></span> <span ng-include="'part.html'"></span></p>
  <card>card</card><svg height="9"><g dot></g></svg><iframe ng-attr-srcdoc="{{trusted}}"></iframe>
  <script ng-src="{{script}}"></script>
  <form name="form"><input name="name" ng-model="name" required>
    <div id="messages" ng-messages="form.name.$error"><div ng-messages-include="messages.html"></div></div></form>
  <div id="swipe" ng-swipe-right="shown = true" ng-click="0" ng-style="{color: 'green'}">swipe</div>
  <p class="fade" ng-if="shown">faded in</p><p id="hidden" ng-hide="true">hidden</p>`;

const FILES = {
  '/app.js': APP,
  '/app.css': '.fade.ng-enter {transition: opacity 50ms; opacity: 0} .fade.ng-enter-active {opacity: 1}',
  '/view.html': '<b>view {{1 + 1}}</b>',
  '/part.html': '<b>included</b>',
  '/messages.html': '<p ng-message="required">needed</p>',
  '/user.json': '{"name": "Ada"}',
  '/padded.js': 'angular.callbacks._0("padded")',
  '/loaded.js': 'document.title = "loaded"',
};

const pageWith = (paths, body) => `<!doctype html><html ng-app="app" ng-csp ng-strict-di>
  <link rel="stylesheet" href="/dist/angular-csp.css"><link rel="stylesheet" href="/app.css">
  ${scriptTags(...paths, '/app.js')}<body>${body}`;

test.each([
  ['readable', '.js', []],
  ['minified', '.min.js', []],
  ['with jQuery 4', '.min.js', ['/node_modules/jquery4/dist/jquery.js']],
])('every companion works with no violation: %s', async (_, extension, first) => {
  const paths = ['', ...Object.keys(COMPANIONS).map((name) => `-${name}`)].map(
    (name) => `/dist/angular${name}${extension}`,
  );
  const page = await openFiles({ ...FILES, '/': pageWith([...first, ...paths], BODY) }, { policy });

  await expectTexts(page.locator('main'), 'view 2');
  await expectTexts(page.locator('#data'), 'oat Ada mocked padded 2 items');
  await expectTexts(page.locator('#markup'), 'clean www.a.test trusted included');
  await expectTexts(page.locator('card h2'), 'card');
  await expectTexts(page.locator('#messages'), 'needed');
  await expectTexts(page.frameLocator('iframe').locator('u'), 'trusted');
  await expect.poll(() => page.title()).toBe('loaded');
  expect(await page.getAttribute('circle', 'r')).toBe('3');
  expect(await page.getAttribute('#swipe', 'role')).toBe('button');
  expect(await page.isVisible('#hidden')).toBe(false);

  const { x, y } = await page.locator('#swipe').boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 150, y + 5, { steps: 3 });
  await page.mouse.up();
  await expectTexts(page.locator('.fade:not(.ng-animate)'), 'faded in');
  await page.click('text=next');
  await expect.poll(() => page.locator('main').allInnerTexts()).toEqual(['inline 2']);
});

describe('under Trusted Types', () => {
  function openBare({ app = "angular.module('app', [])", body = '', names = '' } = {}) {
    const paths = ['/dist/angular.js', '/dist/angular-route.js'];
    return openFiles({ '/': pageWith(paths, body), '/app.js': app, '/app.css': '' }, { policy: policy + names });
  }

  /** Chromium reports a refused write twice: in the console, and as an event. */
  const expectViolations = (page, count) =>
    expectProblems(
      page,
      ...Array(count)
        .fill([/requires 'Trusted/, 'Policy violation: require-trusted-types-for'])
        .flat(),
    );

  /** Runs in the page: what each of jqLite's ways to parse does with the markup. */
  function tryJqLite(kind) {
    const text = '<b>a</b>';
    const markup = {
      string: () => text,
      sce: () => angular.element(document).injector().get('$sce').trustAsHtml(text),
      native: () => trustedTypes.createPolicy('own', { createHTML: String }).createHTML(text),
    }[kind]();
    const inside = (change) => () => {
      const holder = angular.element('<div>').append(document.createElement('p'));
      change(holder.children());
      return holder.find('b');
    };
    const ways = ['html', 'append', 'prepend', 'after', 'replaceWith'].map((name) => inside((p) => p[name](markup)));
    return [() => angular.element(markup), ...ways].map((way) => {
      try {
        return way()[0].outerHTML;
      } catch (error) {
        return error.message.split(' ')[0];
      }
    });
  }

  test('jqLite refuses a plain string', async () => {
    const page = await openBare();
    expect(await page.evaluate(tryJqLite, 'string')).toEqual(Array(6).fill('[jqLite:untrusted]'));
    await expectViolations(page, 6);
  });

  test.each(['sce', 'native'])('jqLite takes trusted markup: %s', async (kind) => {
    const page = await openBare({ names: ' own' });
    expect(await page.evaluate(tryJqLite, kind)).toEqual(Array(6).fill('<b>a</b>'));
  });

  test('jqLite takes a plain string once the app allows it', async () => {
    const page = await openBare({ app: "angular.UNSAFE_trustJqLiteStrings(); angular.module('app', [])" });
    expect(await page.evaluate(tryJqLite, 'string')).toEqual(Array(6).fill('<b>a</b>'));
  });

  test('a TrustedHTML is taken wherever trusted HTML is', async () => {
    const app = `const html = trustedTypes.createPolicy('own', {createHTML: String}).createHTML('<b>own</b>');
      angular.module('app', ['ngRoute']).component('card', {template: html})
        .config(['$routeProvider', (routes) => routes.otherwise({template: html})])
        .run(['$rootScope', '$compile', (scope, compile) => {
          scope.html = html;
          document.querySelector('aside').append(compile(html)(scope)[0]);
        }])`;
    const body = `<p ng-bind-html="html"></p><div ng-prop-inner_h_t_m_l="html"></div><card></card><aside></aside>
      <main ng-view></main><iframe ng-attr-srcdoc="{{html}}"></iframe>`;
    const page = await openBare({ app, body, names: ' own' });
    for (const holder of ['p', 'div', 'card', 'aside', 'main']) await expectTexts(page.locator(`${holder} b`), 'own');
    await expectTexts(page.frameLocator('iframe').locator('b'), 'own');
  });

  test('a route shows its template with $sce switched off', async () => {
    const app = `angular.module('app', ['ngRoute']).config(['$routeProvider', '$sceProvider', (routes, sce) => {
      sce.enabled(false);
      routes.otherwise({template: '<b>view</b>'});
    }])`;
    const page = await openBare({ app, body: '<main ng-view></main>' });
    await expectTexts(page.locator('main b'), 'view');
  });

  test('the policy does not vouch for what a directive passes to $set', async () => {
    const app = `angular.module('app', []).value('$exceptionHandler', () => {})
      .directive('setter', () => (scope, element, attrs) => attrs.$set(attrs.setter, 'data:image/png,a'))`;
    const body = '<iframe setter="srcdoc"></iframe><embed setter="src"><embed setter="ngSrc" ng-src="">';
    const page = await openBare({ app, body });
    expect(await page.locator('[srcdoc], embed[src]').count()).toBe(0);
    await expectViolations(page, 3);
  });
});
