import { describe, expect, it } from 'vitest';
import { app, messages, places, verdicts } from './support.ts';

const card = `app.component('card', { bindings: { item: '<', label: '@' } });`;

describe('expressions', () => {
  it.each([
    ['<p ng-if="a &&"></p>', 'error expression-syntax'],
    ['<p>{{ (a }}</p>', 'error expression-syntax'],
    ['<p title="{{ a b }}"></p>', 'error expression-syntax'],
    ['<a ng-click="count++"></a>', 'error expression-syntax'],
    ['<p ng-repeat="a in b | nope: ("></p>', 'error expression-syntax'],
    ['<p ng-switch on="a."></p>', 'error expression-syntax'],
    ['<p ng-on-drop="(" ></p>', 'error expression-syntax'],
    ['<card item="a b"></card>', 'error expression-syntax'],
    ['<p ng-if="{{ a }}"></p>', 'error interpolation-in-expression'],
    ['<card item="{{ a }}"></card>', 'error interpolation-in-expression'],
    ['<p ng-init="a = {{ b }}"></p>', 'warning interpolation-in-expression'],
    ['<p ng-show="{{ a }}"></p>', 'warning interpolation-in-expression'],
    ['<p ng-repeat="a of b"></p>', 'error repeat-syntax'],
    ['<p ng-repeat-start="a.b in c"></p><p ng-repeat-end></p>', 'error repeat-syntax'],
    ['<select ng-model="a" ng-options="b in c"></select>', 'error options-syntax'],
    ['<input ng-model="a + 1">', 'error unassignable-model'],
    ['<input ng-model="a | number">', 'error unassignable-model'],
    ['<input ng-model="">', 'error unassignable-model'],
  ])('reports %s once', async (html, verdict) => {
    expect(await verdicts({ html, js: card })).toEqual([verdict]);
  });

  it.each([
    '<p ng-if="::a &amp;&amp; b < 2" ng-class="{ a: { b: 1 }}">{{ ::a | date: "y" }} {{}}</p>',
    '<p ng-repeat="(key, value) in a | filter: b as shown track by key"></p>',
    '<select ng-model="a[b]" ng-options="c.id as c.name group by c.kind for c in d track by c.id"></select>',
    '<input ng-model="a" ng-pattern="/^\\d+$/" ng-maxlength="{{ most }}" ng-true-value="a b">',
    '<form ng-model-options="{ getterSetter: true }"><input ng-model="a.field(1)"></form>',
    '<card label="any (text"></card><a ng-href="/a b/{{ c }}"></a>',
    '<p ng-non-bindable><b>{{ ( }}</b></p><script type="text/x-handlebars">{{ ( }}</script><!-- {{ ( }} -->',
  ])('accepts %s', async (html) => {
    expect(await verdicts({ html, js: card })).toEqual([]);
  });

  it('warns of braces in quotes, which stay as text', async () => {
    const html = `<a ng-click="id = '{{ a }}'"></a>`;
    expect(await verdicts({ 'row.html': html })).toEqual(['warning interpolation-in-expression']);
  });

  it('is less sure under a terminal directive', async () => {
    const js = `app.directive('sample', () => ({ terminal: true }));`;
    expect(await verdicts({ js, html: '<pre sample><b>{{ ( }}</b></pre>' })).toEqual(['warning expression-syntax']);
  });

  it('says what is wrong', async () => {
    expect(await messages({ html: '<p ng-if="a b"></p>{{ a + }}' })).toEqual([
      "Expected the end, not 'b' in 'a b'.",
      "Expected a value at the end of 'a +'.",
    ]);
  });

  it("follows the app's interpolation symbols", async () => {
    const js = `app.config(($interpolateProvider) => $interpolateProvider.startSymbol('[[').endSymbol(']]'));`;
    expect(
      await places(app({ js, html: '{{ ( }}\n[[ a b ]]<p ng-init="a = [[1], [2]]" ng-if="{{ b }}"></p>' })),
    ).toEqual(['index.html:3:6']);
  });

  it.each([
    ['ngMessageFormat', '{{ n, plural, one {a} other {b} }}'],
    ['ngParseExt', '{{ größe }}'],
  ])('knows the syntax of %s only with that module', async (name, html) => {
    expect(await verdicts({ html, requires: [name] })).toEqual([]);
    expect(await verdicts({ html })).toEqual(['error expression-syntax']);
  });
});

describe('templates', () => {
  it.each([
    ['an inline template', { js: `app.component('c', { template: '<b>\\n\\'{{ a b }}</b>' });` }, 'app.js:2:45'],
    [
      'a template literal',
      { js: 'app.component("c", { template: `<b ng-if="${x} &&">\n{{ a b }}</b>` });' },
      'app.js:3:6',
    ],
    [
      'joined strings',
      { js: `app.directive('c', () => ({ template: ['<b>',\n'{{ a ' + 'b }}'].join('') }));` },
      'app.js:3:12',
    ],
    ['a script tag', { html: '<script type="text/ng-template" id="a">\n{{ a b }}</script>' }, 'index.html:3:6'],
    ['the cache', { js: `app.run(($templateCache) => $templateCache.put('a',\n'{{ a b }}'));` }, 'app.js:3:7'],
    [
      'a file with an address',
      { js: `app.component('c', { templateUrl: 'a.html' });`, 'a.html': '{{ a b }}' },
      'a.html:1:6',
    ],
    [
      'an imported file',
      { 'c.js': `import t from './a.html'; app.component('c', { template: t });`, 'a.html': '{{ a b }}' },
      'a.html:1:6',
    ],
    ['a row of a table', { 'a.html': '<tr><td ng-if="a &lt; b c"></td></tr>' }, 'a.html:1:25'],
    ['upper case and prefixes', { html: '<P DATA-NG-IF="a b"></P>' }, 'index.html:2:18'],
    ['x- and colons', { html: "<p x-ng:if = 'a b'></p>" }, 'index.html:2:17'],
  ])('finds the place in %s', async (_, parts, place) => {
    expect(await places(app(parts))).toEqual([place]);
  });

  it('reports a template that is shown twice once', async () => {
    const html = `<p ng-include="'a.html'"></p><ng-include src="'a.html'"></ng-include>`;
    expect(await verdicts({ html, 'a.html': '{{ ( }}' })).toEqual(['error expression-syntax']);
  });

  it.each([
    ['a.php', '<?php echo "<b>"; ?><p ng-init="a = <?= json($a) ?>" <?php if ($b): ?>hidden<?php endif ?>>'],
    ['a.html', '<p ng-init="a = <%= a %>" ng-if="${b}">'],
    ['a.html', '{% block a %}<p ng-cloak>{{ a|title is defined }}</p>'],
    ['a.html', '<p ng-cloak>{{ .Title }}{{ end }}</p>'],
    ['a.cshtml', '<p ng-init="a = @Html.Raw(Model)">'],
    ['a.html', '<script src="{{ static("a.js") }}"></script><p ng-if="{{ shown }}">'],
    ['cell.html', '<p ng-if="@@enabled">{{COL_FIELD CUSTOM_FILTERS}}</p>'],
    ['mail.html', '<p>{{ each a }}</p>'],
    ['a.html', '<p *ngIf="a" ng-cloak>{{ a! | async }}</p>'],
  ])('leaves alone what is not for AngularJS in %s: %s', async (name, markup) => {
    expect(await verdicts({ [name]: markup })).toEqual([]);
  });

  it("checks the rest of a server's page", async () => {
    expect(await places(app({ 'a.php': '<?php\n?><p ng-if="a b">' }))).toEqual(['a.php:2:15']);
  });

  it('checks only what is under ng-app', async () => {
    expect(await places({ 'a.html': '<body>{{ ( }}<p ng-app>\n{{ a b }}</p>' })).toEqual(['a.html:2:6']);
  });
});
