import { expect, it, vi } from 'vitest';
import { startApp, type } from '../../support/app.ts';
import { decorate, inEachSetup, withTemplates } from '../../support/setups.ts';

const start = (html, hostAttributes, more = {}, setup = (_module) => {}) =>
  startApp(html, {
    data: { on: true, clicks: { count: 0 } },
    setup: (module) =>
      setup(withTemplates(module, { 'b.html': '<b>late</b>' }).directive('myTag', () => ({ hostAttributes, ...more }))),
  });

inEachSetup(() => {
  const SHAPES = {
    plain: {},
    isolated: { scope: {}, template: '<i></i>' },
    templateUrl: { scope: {}, templateUrl: 'b.html' },
    transcluding: { scope: {}, transclude: true, template: '<i ng-transclude></i>' },
    replacing: { replace: true, template: '<b></b>' },
    'replacing late': { replace: true, templateUrl: 'b.html' },
  };
  const PLACES = ['', 'ng-if="true"', 'ng-repeat="x in [1]"'];
  const cases = Object.keys(SHAPES).flatMap((shape) => PLACES.map((place) => [shape, place]));

  it.each(cases)("adds attributes whose directives run once in the author's scope: %s %s", (shape, place) => {
    const host = {
      role: 'button',
      title: 'is {{on}}',
      'ng-class': '{on: on}',
      'ng-click': 'clicks.count = clicks.count + 1',
    };
    const app = start(`<p my-tag ${place}></p>`, host, SHAPES[shape]);
    const node = app.find('[role=button]');
    node.click();
    expect([node.title, node.classList.contains('on'), app.scope.clicks.count]).toEqual(['is true', true, 1]);
    app.set({ on: false });
    expect([node.title, node.classList.contains('on')]).toEqual(['is false', false]);
  });

  it('works on a component, and compiles its content once', () => {
    const compile = vi.fn();
    const app = startApp('<my-tag></my-tag>', {
      setup: (module) =>
        module
          .directive('probe', () => ({ compile }))
          .component('myTag', { hostAttributes: { probe: '', tabindex: 0 }, template: '<i probe></i>' }),
    });
    expect([compile.mock.calls.length, app.find('my-tag').tabIndex]).toEqual([2, 0]);
  });

  it.each(['title="own"', 'ng-attr-title="{{\'own\'}}"'])("lets the author's %s win", (written) => {
    expect(start(`<p my-tag ${written}></p>`, { title: 'host' }).find('p').title).toBe('own');
  });

  it.each(['ng-bind', 'data-ng-bind', 'ng:bind'])("lets the author's %s win, in any spelling", (written) => {
    expect(start(`<p my-tag ${written}="1"></p>`, { ngBind: '2' }).text()).toBe('1');
  });

  it("lets the author's empty attribute win", () => {
    expect(start('<p my-tag role=""></p>', { role: 'button' }).find('p').getAttribute('role')).toBe('');
  });

  it("lets the author win over a directive on a replacing template's root", () => {
    const app = start('<my-outer role="link"></my-outer>', { role: 'button' }, {}, (module) =>
      module.directive('myOuter', () => ({ replace: true, template: '<p my-tag></p>' })),
    );
    expect(app.find('p').getAttribute('role')).toBe('link');
  });

  it.each([
    ['own', 'host own', ['host', 'own']],
    ['own-{{on}}', 'host', ['host', 'own-true']],
    ['own', 'host-{{on}}', ['host-true', 'own']],
    ['md:wide', 'host', ['host', 'md:wide']],
  ])('merges the classes "%s" and "%s"', (own, host, expected) => {
    const { className } = start(`<p my-tag class="${own}" ng-if="true"></p>`, { class: host }).find('p');
    expect(
      className
        .split(' ')
        .filter((name) => !name.startsWith('ng-'))
        .sort(),
    ).toEqual(expected);
  });

  it('brings structural directives', () => {
    const app = start('<p my-tag>{{x}}</p>', { 'ng-repeat': 'x in [1, 2, 3]', 'ng-if': 'x !== 2' });
    expect(app.texts('p')).toEqual(['1', '3']);
  });

  it('brings ng-model and a validator', () => {
    const app = start('<form name="form"><input my-tag name="field"></form>', {
      'ng-model': 'word',
      'ng-minlength': '3',
    });
    type(app.find('input'), 'ab');
    expect(app.scope.form.field.$error).toEqual({ minlength: true });
  });

  it("feeds the directive's own bindings", () => {
    expect(start('<my-tag></my-tag>', { size: '2 + 3' }, { scope: { size: '<' }, template: '{{size}}' }).text()).toBe(
      '5',
    );
  });

  it('follows host attributes that bring more, even in a circle', () => {
    const app = start('<p my-tag></p>', { 'my-other': '' }, {}, (module) =>
      module.directive('myOther', () => ({ hostAttributes: { 'my-tag': '', 'ng-bind': '1' } })),
    );
    expect(app.text()).toBe('1');
  });

  it('can be added by a decorator, to a built-in too', () => {
    const app = startApp('<p ng-click="1"></p>', {
      setup: (module) => decorate(module, 'ngClick', ([first]) => (first.hostAttributes = { role: 'button' })),
    });
    expect(app.find('p').role).toBe('button');
  });

  it('keeps the case of an SVG attribute, and skips null', () => {
    const svg = start('<svg my-tag></svg>', { viewBox: '0 0 4 4', role: null }).find('svg');
    expect([svg.viewBox.baseVal.width, svg.hasAttribute('role')]).toEqual([4, false]);
  });

  it('adds nothing for a comment directive, or one that a terminal directive stops', () => {
    const app = start(
      '<!-- directive: my-tag --><p my-tag ng-non-bindable></p>',
      { role: 'button' },
      { restrict: 'AM' },
    );
    expect(app.find('[role]')).toBeNull();
  });

  it('checks bound values as it would in a template', () => {
    expect(start('<a my-tag></a>', { href: "{{'javascript:void 0'}}" }).find('a').href).toMatch(/^unsafe:/);
    expect(start('<a my-tag></a>', { onclick: '{{on}}' }).takeErrors()).toEqual([
      expect.stringContaining('[$compile:nodomevents]'),
    ]);
  });
});
