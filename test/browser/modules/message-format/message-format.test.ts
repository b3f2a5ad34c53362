import '@dist/angular-message-format';
import referenceSource from 'angular-message-format/angular-message-format.min.js?raw';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';
import { loadReference } from '../../../support/frame.ts';

const start = (html = '', data = {}) =>
  startApp(html, { modules: ['ngMessageFormat'], data, config: { strictDi: true } });

test('keeps text and attributes in step with nested choices', () => {
  const message = `{{ guests, plural, offset:1 =0 {Nobody} =1 {{{ who, select, cat {The cat} other {{{ who }}} }}}
    one {{{ who }} and a friend} other {{{ who }} and # friends} }}`;
  const app = start(`<p title="${message}">${message}</p>`);
  const shownFor = (values) => (app.set(values), expect(app.find('p').title).toBe(app.text()), app.text());
  expect([{ guests: 0 }, { guests: 1, who: 'cat' }, { who: 'Io' }, { guests: 2 }, { guests: 4 }].map(shownFor)).toEqual(
    ['Nobody', 'The cat', 'Io', 'Io and a friend', 'Io and 3 friends'],
  );
});

test("uses the locale's plural categories", () => {
  const app = start('{{ n, plural, few {# koty} other {# kotów} }}');
  app.get('$locale').pluralCat = (count) => (count < 5 ? 'few' : 'many');
  expect([3, 7].map((n) => (app.set({ n }), app.text()))).toEqual(['3 koty', '7 kotów']);
});

test('tells a listener of each whole text once, with the one before', () => {
  const { scope, get, set } = start('', { n: 1, name: 'a' });
  const listener = vi.fn();
  const stop = scope.$watch(get('$interpolate')('{{ name }}:{{ n, plural, one {one} other {#{{ name }}} }}'), listener);
  set({});
  set({ n: 2, name: 'b' });
  stop();
  set({ n: 3 });
  expect(listener.mock.calls.map((call) => call.slice(0, 2))).toEqual([
    ['a:one', 'a:one'],
    ['b:2b', 'a:one'],
  ]);
});

test('stops evaluating a branch that no longer shows', () => {
  const read = vi.fn();
  const app = start('{{ mode, select, on {{{ read() }}} other {off} }}', { mode: 'on', read });
  app.set({ mode: 'off' });
  read.mockClear();
  app.set({});
  expect(read).not.toHaveBeenCalled();
});

test('notices a change inside a bound object, and never reads bound text as syntax', () => {
  const app = start('{{ n, plural, other {{{ box }}} }}', { box: { a: 1 } });
  app.scope.$apply(() => (app.scope.box.a = '{{ 1 }}#'));
  expect(app.text()).toBe('{"a":"{{ 1 }}#"}');
});

test('builds a link from pieces, and checks the whole', () => {
  const app = start('<a ng-href="{{ scheme }}:{{ rest }}"></a>', { scheme: 'mailto', rest: 'a@b' });
  expect(app.find('a').getAttribute('href')).toBe('mailto:a@b');
  app.set({ scheme: 'javascript' });
  expect(app.find('a').getAttribute('href')).toBe('unsafe:javascript:a@b');
});

test('gives no trusted value from a choice, from pieces or from plain text', () => {
  const app = start();
  const interpolate = (text) => app.get('$interpolate')(text, true, 'html');
  expect(() => interpolate('{{ a, select, other {b} }}')).toThrow('[$interpolate:unsafe]');
  expect(() => interpolate('<b>{{ a }}')).toThrow('[$interpolate:noconcat]');
  expect(interpolate('{{ a }}')({ a: '<b>' })).toBe('');
  expect(app.takeErrors()).toEqual([expect.stringContaining('[$interpolate:interr]')]);
});

test.each([
  ['{{ a', 'reqendinterp'],
  ['{{ f(a] }}', 'badexpr'],
  ['{{ "a }}', 'untermstr'],
  ['{{ a, }}', 'reqarg'],
  ['{{ a, ordinal, }}', 'unknarg'],
  ['{{ a, plural other {} }}', 'reqcomma'],
  ['{{ a, plural, one {} }}', 'reqother'],
  ['{{ a, plural, other b }}', 'reqopenbrace'],
  ['{{ a, plural, other {b', 'reqendbrace'],
  ['{{ a, select, b {} b {} }}', 'dupvalue'],
])('%s fails with %s', (text, code) => {
  expect(() => start().get('$interpolate')(text)).toThrow(`[$interpolate:${code}]`);
});

test('refuses endless nesting before the stack overflows', () => {
  expect(() => start().get('$interpolate')('{{a,select,other{'.repeat(50_000))).toThrow('[$interpolate:toodeep]');
});

test('renders generated messages as 1.8.3 does, called or watched', () => {
  const { message } = fc.letrec((tie) => ({
    message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join(' ')),
    part: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', '#', '\\#', '\\{', '\\}', '\\\\', '{{ n }}', '{{ "}}" + word }}', '{{ [n, {a: 1}] }}'),
      fc
        .tuple(fc.constantFrom('', 'offset:1'), tie('message'), tie('message'), tie('message'))
        .map(([offset, a, b, c]) => `{{ n, plural, ${offset} =0 {${a}} one {${b}} other {${c}} }}`),
      fc.tuple(tie('message'), tie('message')).map(([a, b]) => `{{word,select,yes{${a}}other{${b}}}}`),
    ),
  }));
  const values = fc.record({
    n: fc.constantFrom(0, 1, 2, 1.5, '1', null, undefined),
    word: fc.constantFrom('yes', 'toString', undefined),
  });

  function play(injector, text, steps) {
    const scope = injector.get('$rootScope').$new();
    const render = injector.get('$interpolate')(text);
    let watched;
    scope.$watch(render, (latest) => (watched = latest));
    const results = steps.map((step) => (Object.assign(scope, step).$apply(), [render(scope), watched]));
    scope.$destroy();
    return results;
  }
  const [ours, reference] = [angular, loadReference(referenceSource)].map((it) => it.injector(['ngMessageFormat']));
  fc.assert(
    fc.property(message, fc.array(values, { minLength: 1, maxLength: 4 }), (text, steps) => {
      expect(play(ours, text, steps)).toEqual(play(reference, text, steps));
    }),
    { seed: 5, numRuns: 300 },
  );
});
