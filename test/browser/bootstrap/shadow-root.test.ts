import animate from '@dist/angular-animate?raw';
import { expect, it, onTestFinished, vi } from 'vitest';
import { server } from 'vitest/browser';
import { startApp, type } from '../../support/app.ts';
import { inEachSetup, until } from '../../support/setups.ts';

function start(html, { modules = [], parent = document.body, onRoot = false, mode = 'open' } = {}) {
  const host = parent.appendChild(document.createElement('div'));
  const shadow = host.attachShadow({ mode });
  shadow.innerHTML = `<main>${html}</main>`;
  const errors = [];
  const catchErrors = ['$provide', (provide) => void provide.value('$exceptionHandler', (error) => errors.push(error))];
  const injector = angular.bootstrap(onRoot ? shadow : shadow.firstChild, [...modules, catchErrors]);
  const scope = injector.get('$rootScope');
  onTestFinished(() => {
    scope.$destroy();
    host.remove();
    expect(errors).toEqual([]);
  });
  return { shadow, injector, scope, find: (selector) => shadow.querySelector(selector) };
}

inEachSetup(() => {
  it.each([{}, { mode: 'closed' }, { onRoot: true }])('binds, listens and hides in a shadow root: %o', (options) => {
    const app = start(
      '<input ng-model="word"><p ng-hide="word">{{word}}</p><b ng-repeat="x in [1, 2]" ng-click="$parent.word = x"></b>',
      options,
    );
    type(app.find('input'), 'a');
    expect([app.find('p').textContent, getComputedStyle(app.find('p')).display]).toEqual(['a', 'none']);
    app.find('b').click();
    expect(app.find('input').value).toBe('1');
    expect(angular.element(app.find('b')).injector()).toBe(app.injector);
  });

  it.each([false, true])('refuses a second app in the same place (on the root itself: %s)', (onRoot) => {
    const app = start('', { onRoot });
    expect(() => angular.bootstrap(app.find('main'))).toThrow('[ng:btstrpd]');
  });

  it("runs inside another app's page, apart from it", () => {
    const outer = startApp('', { data: { word: 'outer' } });
    const inner = start('{{word || "inner"}}', { parent: outer.root });
    expect([inner.shadow.textContent, inner.injector === outer.injector]).toEqual(['inner', false]);
  });

  it.each(['<p id="far">a</p>', '<a name="far" style="display: block">a</a>'])('$anchorScroll finds %s', (target) => {
    const space = '<div style="height: 3000px"></div>';
    const app = start(space + target + space);
    onTestFinished(() => scrollTo(0, 0));
    app.injector.get('$anchorScroll')('far');
    // Firefox stops up to 1.4 pixels away.
    expect(Math.abs(app.find('#far, a').getBoundingClientRect().top)).toBeLessThan(
      server.browser === 'firefox' ? 2 : 1,
    );
  });

  it.each([false, true])('ngAnimate runs transitions (on the root itself: %s)', async (onRoot) => {
    const css = '<style>p.ng-enter { transition: opacity 60s; opacity: 0 } p.ng-enter-active { opacity: 1 }</style>';
    const app = start(`${css}<p ng-if="on">a</p>`, { modules: ['ngAnimate'], onRoot });
    const ran = vi.fn();
    app.shadow.addEventListener('transitionrun', ran);
    app.injector.get('$animate').enabled(true);
    app.scope.$apply('on = true');
    await until(() => ran.mock.calls.length);
    app.find('p').getAnimations()[0].finish();
    await until(() => !app.find('.ng-animate, [data-ng-animate]'));
    expect(ran).toHaveBeenCalledOnce();
  });

  it('$location takes over a click on a link', () => {
    const { href } = location;
    onTestFinished(() => history.replaceState(null, '', href));
    const app = start('<a href="#!/cart">cart</a>');
    const $location = app.injector.get('$location');
    app.find('a').href = `${href.split('#')[0]}#!/cart`;
    app.find('a').click();
    expect($location.path()).toBe('/cart');
  });
}, [animate]);
