import { describe, expect, it } from 'vitest';
import { swapCopies } from '../../../../src/cli/try/bundle/swap.ts';
import { COMPANIONS } from '../../../../src/cli/try/packages.ts';
import { CORE, companion, stock } from '../support.ts';

const namesIn = (code) => swapCopies(code).swapped.map(({ name }) => name);

describe('a published file is known by its code:', () => {
  it.each(['angular', ...COMPANIONS.map(({ name }) => name)])('%s', (name) => {
    const { swapped, form } = swapCopies(stock(`${name}/${name}${name === 'angular-mocks' ? '' : '.min'}.js`));
    expect([swapped.map((copy) => copy.name), form]).toEqual([[name], 'single']);
  });

  it('and is not alone once a line is added', () => {
    expect(swapCopies(`${CORE}\nstart();`).form).toBe('joined');
  });
});

it("keeps the app's code at its line and column", () => {
  const placeOf = (code, text) => code.split('\n').map((line) => line.indexOf(text));
  const route = companion('route')
    .replace(/^\/\/#.*/m, '')
    .trim();
  const before = `${CORE}\n${route}startShop();`;
  const { code } = swapCopies(before);
  expect(code).not.toContain('$routeParams');
  expect(placeOf(code, 'startShop')).toEqual(placeOf(before, 'startShop'));
});

it('reads strings in backticks, and scripts in strings', () => {
  expect(namesIn('((w, a) => a.module(`ngAria`, []).provider(`$aria`, P))(window, window.angular)')).toEqual([
    'angular-aria',
  ]);
  expect(namesIn(`eval(${JSON.stringify(`eval(${JSON.stringify(companion('route'))})`)})`)).toEqual(['angular-route']);
});

it.each([
  ['an empty stand-in', "angular.module('ngAnimate', []); app.decorator('$animate', slow);"],
  ["another's module of the same name", "angular.module('ngTouch', []).directive('ngTouchstart', start);"],
  ['an addition to a module', "angular.module('ngSanitize').filter('linky', mine);"],
  ['a mention in a string', `help = "${'Write '.repeat(60)}angular.module('ngRoute', [])";`],
  ["Gradian's core", stock('../dist/angular.min.js')],
  ["Gradian's companion", stock('../dist/angular-route.min.js')],
])('leaves alone %s', (_, code) => {
  expect(swapCopies(code)).toMatchObject({ code, swapped: [], left: [] });
});

it("cuts nothing from a wrapper that also holds the app's code", () => {
  const app = "a.module('shop', []).run(start)";
  const { code } = swapCopies(`(function (w, a) { a.module('ngAria', []).provider('$aria', P); ${app} })(window)`);
  expect(code).toContain("'ngAria.replaced'");
  expect(code).toContain(app);
});

it.each([
  ['a file that does not parse', `${CORE}\n}`, /cannot be read as JavaScript \(.*\d+:\d+/],
  ['a fork', companion('sanitize').replace('"linky"', '"linky", "text-align"'), /changed copy/],
  [
    'a merged core that would run twice',
    "var a = window.angular || (window.angular = {}), v = { full: '1.2.0', codeName: 'x' }; hide('ng-cloak');",
    /does not give way/,
  ],
  ['a core without its global', "var v = { full: '1.4.0', codeName: 'x' }; hide('ng-cloak');", /window\.angular/],
])('says why it cannot swap %s', (_, code, reason) => {
  expect(swapCopies(code)).toMatchObject({ code, swapped: [], left: [{ obstacle: expect.stringMatching(reason) }] });
});
