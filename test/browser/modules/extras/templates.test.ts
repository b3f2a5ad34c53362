import '@dist/angular-messages';
import '@dist/angular-route';
import '@dist/angular-sanitize';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { startExtras, takeCodes, withTemplates } from './support.ts';

describe('ng-disable-directives', () => {
  const MARK = '<i my-mark>off</i>';
  const start = (html, more = (_module) => {}, options = {}) =>
    startExtras(html, {
      setup(module) {
        module.directive('myMark', () => ({ restrict: 'EAC', link: (_scope, element) => element.text('on') }));
        more(module);
      },
      ...options,
    });

  test.each(['my-mark', 'myMark', 'data-my-mark', 'x-my:mark', 'my_mark', 'MY-MARK', ' a,my-mark , b', 'a my-mark'])(
    'turns "%s" off inside, however it is written there, and not outside',
    (list) => {
      const app = start(`<p ng-disable-directives="${list}">
        ${MARK} <i data-my:mark>off</i> <i class="my-mark">off</i> <my-mark>off</my-mark> {{1 + 1}}</p> ${MARK}`);
      expect(app.text()).toBe('off off off off 2 on');
    },
  );

  test('turns built-ins off', () => {
    const app = start('<p ng-disable-directives="ng-hide, ng-if"><b ng-hide="true" ng-if="false">a</b></p>');
    expect(app.find('b').classList.contains('ng-hide')).toBe(false);
  });

  test.each(['', 'ng-if="true"', 'ng-repeat="n in [1]"'])("leaves the element's own directives on: %s", (extra) => {
    expect(start(`<p ${extra} ng-disable-directives="my-mark" my-mark>off</p>`).text()).toBe('on');
  });

  test('reaches through repeats, transclusion and every kind of late template', async () => {
    const app = start(
      `<div ng-disable-directives="my-mark">
        <p ng-repeat="n in rows">${MARK}</p> <my-card>${MARK}</my-card> <my-late></my-late> <my-lazy></my-lazy>
        <p ng-include="'mark.html'"></p> <ng-dynamic component="'myLate'"></ng-dynamic> <p ng-view></p></div>`,
      (module) =>
        withTemplates(module, { 'mark.html': MARK })
          .component('myCard', { transclude: true, template: `${MARK}<ng-transclude></ng-transclude>` })
          .component('myLate', { templateUrl: 'mark.html' })
          .lazyComponent('myLazy', async () => ({ template: MARK }))
          .config(['$routeProvider', (routes) => routes.otherwise({ template: MARK })]),
      { modules: ['ngRoute'] },
    );
    app.set({ rows: [1, 2] });
    await vi.waitFor(() => expect(app.texts('i')).toEqual(Array(9).fill('off')));
  });

  test('adds up when nested, also on the element of an ng-include', () => {
    const app = start(
      `<div ng-disable-directives="my-mark"><p ng-disable-directives="ng-bind" ng-include="'both.html'"></p>
        <p ng-include="'both.html'"></p></div>`,
      (module) => withTemplates(module, { 'both.html': `${MARK} <i ng-bind="'on'">off</i>` }),
    );
    expect(app.texts('i')).toEqual(['off', 'off', 'off', 'on']);
  });

  test('reaches what a terminal directive on the same element compiles itself', () => {
    const definition = ($compile) => ({
      terminal: true,
      priority: 1000,
      link: (scope, element) => $compile(element.contents())(scope),
    });
    const app = start(`<p my-own ng-disable-directives="my-mark">${MARK} {{1 + 1}}</p>`, (module) =>
      module.directive('myOwn', ['$compile', definition]),
    );
    expect(app.text()).toBe('off 2');
  });

  test('an empty list or an unknown name turns nothing off', () => {
    const app = start(`<p ng-disable-directives>${MARK}</p> <p ng-disable-directives="nope,">${MARK}</p>`);
    expect(app.text()).toBe('on on');
  });
});

describe('ng-bind-compiled', () => {
  const HTML = '<div ng-bind-compiled="html"></div>';

  test('links in a child scope, which is destroyed on change', () => {
    const app = startExtras(HTML, { data: { n: 1 } });
    const { trustAsHtml } = app.get('$sce');
    app.set({ html: trustAsHtml('{{n}} <button ng-click="n = 5">go</button>') });
    expect(app.text()).toBe('1 go');
    app.find('button').click();
    expect([app.text(), app.scope.n]).toEqual(['5 go', 1]);

    const child = angular.element(app.find('button')).scope();
    app.set({ html: trustAsHtml('{{n + 1}}') });
    expect([app.text(), child.$$destroyed]).toEqual(['2', true]);
    app.set({ html: null });
    expect(app.text()).toBe('');
  });

  test('keeps its content while a function trusts the same text anew', () => {
    const app = startExtras('<div ng-bind-compiled="make()"></div>');
    app.set({ make: () => app.get('$sce').trustAsHtml('<input>') });
    const field = app.find('input');
    app.set({});
    expect(field.isConnected).toBe(true);
  });

  test('a one-time binding waits for a value, and then keeps it', () => {
    const app = startExtras('<div ng-bind-compiled="::html"></div>');
    for (const text of ['a', 'b']) app.set({ html: app.get('$sce').trustAsHtml(text) });
    expect(app.text()).toBe('a');
  });

  describe.each([[[]], [['ngSanitize']]])('with the modules %j', (modules) => {
    const MARKUP = '<b>{{run()}}</b>';
    test.each([
      ['a plain string', () => MARKUP],
      ['a value trusted as a URL', ($sce) => $sce.trustAsResourceUrl(MARKUP)],
      ['a look-alike', () => ({ $$context: 'html', $$unwrapTrustedValue: () => MARKUP })],
      ["a sanitizer's TrustedHTML", () => trustedTypes.createPolicy('t', { createHTML: String }).createHTML(MARKUP)],
    ])('refuses %s, and recovers', (_name, make) => {
      const run = vi.fn(() => 'ran');
      const app = startExtras(HTML, { modules, data: { run } });
      const trusted = app.get('$sce').trustAsHtml(MARKUP);
      app.set({ html: trusted });
      run.mockClear();
      app.set({ html: make(app.get('$sce')) });
      expect([app.text(), takeCodes(app), run.mock.calls]).toEqual(['', ['ngExtras:untrusted'], []]);
      app.set({ html: trusted });
      expect(app.text()).toBe('ran');
    });
  });

  test('takes a string where the app has turned $sce off', () => {
    const setup = (module) => module.config(['$sceProvider', (provider) => void provider.enabled(false)]);
    expect(startExtras(HTML, { setup, data: { html: '{{1 + 1}}' } }).text()).toBe('2');
  });
});

describe('decodeEntities', () => {
  const decoder = () => startExtras().get('$filter')('decodeEntities');

  test('decodes in a binding', () => {
    expect(startExtras('{{text | decodeEntities}}', { data: { text: 'A &amp; B &gt; 3' } }).text()).toBe('A & B > 3');
  });

  test.each([
    ['&eacute;&Eacute;&hearts;&frac12;&CounterClockwiseContourIntegral;&NotEqualTilde;', 'éÉ♥½∳\u2242\u0338'],
    ['&#65;&#x1F600;&#X41;&#128;&#0;&#32;&#13;&nbsp;', 'A😀A€\uFFFD \r\u00A0'],
    ['&copy 2020 &ampx', '© 2020 &x'],
    ['&amp;lt; &amp;amp;', '&lt; &amp;'],
    ['&lt;b&gt;', '<b>'],
  ])('decodes %s once', (text, decoded) => expect(decoder()(text)).toBe(decoded));

  test.each([
    'x < 3 && y > 2',
    '<b>a</b><!-- c --><img src="x"><script>go()</script></textarea>',
    '&nope; & &; &#; AT&T',
    '\n a\r\n\0',
    ...[null, undefined, 3, true],
  ])('leaves %j alone', (value) => expect(decoder()(value)).toBe(value));

  test('makes no element out of a tag', () => {
    const made = vi.fn();
    customElements.define(
      'decode-probe',
      class extends HTMLElement {
        constructor() {
          super();
          made();
        }
      },
    );
    expect(decoder()('&amp;<decode-probe></decode-probe>')).toBe('&<decode-probe></decode-probe>');
    expect(made).not.toHaveBeenCalled();
  });

  test('undoes escaping, for any text', () => {
    const decode = decoder();
    const texts = fc.string({ unit: fc.constantFrom(...'&<>;#x1 \n', 'amp', 'lt', 'é') });
    const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('>', '&#62;');
    fc.assert(
      fc.property(texts, (text) => decode(escape(text)) === text),
      { seed: 13 },
    );
  });
});

describe('ng-rendered', () => {
  test('runs once, with $element, after repeats and late children, inner first, and is digested', async () => {
    const seen = [];
    const app = startExtras(
      `<ul ng-rendered="note($element); done = 'done'"><li ng-repeat="n in rows" ng-rendered="note($element)">{{n}}</li><my-lazy></my-lazy></ul><p>{{done}}</p>`,
      {
        data: { rows: [1, 2], note: (element) => seen.push(element.text()) },
        setup: (module) => module.lazyComponent('myLazy', async () => ({ template: 'late' })),
      },
    );
    await vi.waitFor(() => expect(app.texts('p')).toEqual(['done']));
    app.set({ rows: [1, 2, 3] });
    expect(seen).toEqual(['1', '2', '12late', '3']);
  });

  test.each([
    [200, 'Needed', 0],
    [404, '', 2],
  ])('waits for an ng-messages-include that ends in %i', (status, text, errorCount) => {
    const seen = [];
    let respond;
    const app = startExtras(
      '<p ng-rendered="note($element)" ng-messages="{required: true}"><i ng-messages-include="late.html"></i></p>',
      {
        modules: ['ngMessages'],
        data: { note: (element) => seen.push(element.text()) },
        setup: (module) => module.value('$httpBackend', (_method, _url, _body, done) => (respond = done)),
      },
    );
    expect(seen).toEqual([]);
    respond(status, '<b ng-message="required">Needed</b>', '', '', 'complete');
    expect([seen, app.takeErrors().length]).toEqual([[text], errorCount]);
  });

  test('never runs for an element that was removed first', async () => {
    const loading = Promise.withResolvers();
    const run = vi.fn();
    const app = startExtras('<p ng-if="!gone" ng-rendered="run()"><my-lazy></my-lazy></p><my-lazy></my-lazy>', {
      data: { run },
      setup: (module) => module.lazyComponent('myLazy', () => loading.promise),
    });
    app.set({ gone: true });
    loading.resolve({ template: 'late' });
    await vi.waitFor(() => expect(app.text()).toBe('late'));
    expect(run).not.toHaveBeenCalled();
  });

  test('an error is reported, and the others still run', () => {
    const fail = () => {
      throw new Error('plugin');
    };
    const app = startExtras('<p ng-rendered="fail()"></p><p ng-rendered="ok = 1">{{ok}}</p>', { data: { fail } });
    expect([app.text(), app.takeErrors()]).toEqual(['1', ['plugin']]);
  });
});

describe('ng-sane-defaults', () => {
  class Defaulted {
    static $defaults = { a: 'A', b: 'B' };
  }
  const shown = (configure) =>
    startApp('<my-pair a="null" b="undefined"></my-pair>', {
      modules: ['ng-sane-defaults'],
      config: { strictDi: true },
      setup(module) {
        const template = '{{$ctrl.a | json}} {{$ctrl.b}}';
        configure(module.component('myPair', { bindings: { a: '<', b: '<' }, controller: Defaulted, template }));
      },
    }).text();

  test('checkNull = false in a run block keeps null', () => {
    expect(shown((module) => module.run(['defaultsConfig', (config) => (config.checkNull = false)]))).toBe('null B');
  });

  test('checkNull = false through the provider keeps null, in that app only', () => {
    const configure = ['defaultsConfigProvider', (provider) => void (provider.$get().checkNull = false)];
    expect(shown((module) => module.config(configure))).toBe('null B');
    expect(shown(() => {})).toBe('"A" B');
  });
});
